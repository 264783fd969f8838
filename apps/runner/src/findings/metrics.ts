import { groupBy } from '../model/group-by.js';
import {
  METRIC_NAMES,
  METRICS,
  type MetricLimits,
  type MetricName,
  metricLooksSlower,
} from '../model/metrics.js';
import type { MetricResult } from '../model/schema/metrics.js';
import type { StoredMeasured, StoredResult } from '../model/stored-result.js';
import type { Standing } from './standing.js';
import { isMeasured, type Subject, subjectsOf } from './subjects.js';

/** One metric of one variant. */
export interface MetricRow extends Subject<StoredMeasured> {
  name: MetricName;
  limits: MetricLimits;
  metric?: MetricResult;
  /** The baseline's, or in a check the base's. */
  baseline?: MetricResult;
  /** Why it has no value, or in a check why the base has none. */
  missing?: string;
  standing: Standing;
}

export function limitsOf({ settings }: StoredResult, name: MetricName): MetricLimits {
  return settings?.metrics?.[name] ?? METRICS[name];
}

export function metricRows(result: StoredResult): MetricRow[] {
  return subjectsOf(result).flatMap((subject) => metricsOf(subject, result));
}

export function metricsOf(subject: Subject, result: StoredResult): MetricRow[] {
  if (!isMeasured(subject)) return [];
  const { of, variant, against } = subject;
  const other = against?.status === 'ok' ? against : undefined;
  return METRIC_NAMES.flatMap((name) => {
    const metric = variant.metrics?.[name];
    const onBase = of.check && other?.missingMetrics?.[name];
    const missing = variant.missingMetrics?.[name] ?? (onBase && `On the base: ${onBase}`);
    if (!metric && !missing) return [];
    const limits = limitsOf(result, name);
    const row = { of, variant, against, name, limits, metric, missing };
    const whole = { ...row, baseline: other?.metrics?.[name] };
    return { ...whole, standing: standingOfMetric(whole) };
  });
}

function standingOfMetric(row: Omit<MetricRow, 'standing'>): Standing {
  const { of, against, metric, baseline, limits, missing } = row;
  if (!of.check)
    return metric ? (metric.verdict ?? (against ? 'measured' : 'baseline')) : 'skipped';
  if (against?.status !== 'ok') return 'new';
  // It was asked for, so a check without it is not clear.
  if (missing || !metric?.outcome || !baseline) return 'unchecked';
  const isSuspect =
    metric.outcome === 'inconclusive' && metricLooksSlower(metric, baseline, limits);
  return isSuspect ? 'looks-slower' : metric.outcome;
}

/** Of a variant's value, the share that is worth a remark. */
const NOTABLE_SHARE = 0.25;
/** To import the suite file alone takes less than this. */
const OWN_IMPORT_NS = 5e6;

/** What a suite's top-level imports cost each of its variants. */
export interface SharedImports {
  of: Subject['of'];
  amount: number;
}

/**
 * The suites, among these rows of one metric, whose imports blur the difference between their
 * variants. The least that any variant paid is what all of them did.
 */
export function sharedImports(rows: MetricRow[]): SharedImports[] {
  return groupBy(rows, ({ of }) => [of.file, of.suite]).flatMap((suite) => {
    const [{ of, limits, name }] = suite;
    const metrics = suite.flatMap(({ metric }) => metric ?? []);
    if (new Set(suite.map(({ variant }) => variant.name)).size < 2 || metrics.length < 2) return [];
    const amount = metrics.reduce((least, { atImport = 0 }) => Math.min(least, atImport), Infinity);
    const floor = name === 'startup' ? Math.max(limits.floor, OWN_IMPORT_NS) : limits.floor;
    const matters = amount > floor && metrics.some(({ value }) => amount >= NOTABLE_SHARE * value);
    return matters ? [{ of, amount }] : [];
  });
}
