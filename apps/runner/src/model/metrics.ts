// What `--metrics` compares beside time. docs/metrics.md defines each.

export const METRIC_NAMES = ['allocation', 'memory', 'startup', 'size'] as const;
export type MetricName = (typeof METRIC_NAMES)[number];

export const METRIC_UNITS = ['bytes', 'ns'] as const;
export type MetricUnit = (typeof METRIC_UNITS)[number];

/** A difference counts only if it passes both. */
export interface MetricLimits {
  thresholdPercent: number;
  /** In the metric's unit. */
  floor: number;
}

interface Description extends MetricLimits {
  unit: MetricUnit;
  title: string;
}

export const METRICS: Record<MetricName, Description> = {
  // The floor is one boxed number, which V8 makes or not as it inlines.
  allocation: { title: 'Allocation per call', unit: 'bytes', thresholdPercent: 5, floor: 16 },
  // The heap grows by pages of 256 KiB, and Linux maps Node's own code in as it is first run.
  memory: { title: 'Peak memory', unit: 'bytes', thresholdPercent: 5, floor: 2_000_000 },
  startup: { title: 'Start-up', unit: 'ns', thresholdPercent: 10, floor: 1_000_000 },
  size: { title: 'Code size', unit: 'bytes', thresholdPercent: 2, floor: 1_000 },
};

/** The calls over which peak memory is taken, unless they are slow. */
export const MEMORY_CALLS = 100;

/** What a result holds of a table by metric, in the order in which reports show them. */
export function byMetric<Value>(
  table: Partial<Record<MetricName, Value>> = {},
): [MetricName, Value][] {
  return METRIC_NAMES.flatMap((name): [MetricName, Value][] => {
    const value = table[name];
    return value === undefined ? [] : [[name, value]];
  });
}

/** Whether a comparison has no verdict, but an estimate that is past the threshold and the floor. */
export function metricLooksSlower(
  { value, ratio, verdict }: { value: number; ratio?: { estimate: number }; verdict?: string },
  baseline: { value: number },
  { thresholdPercent, floor }: MetricLimits,
): boolean {
  const isPast = (ratio?.estimate ?? 1) > 1 + thresholdPercent / 100;
  return verdict === 'inconclusive' && isPast && value - baseline.value > floor;
}
