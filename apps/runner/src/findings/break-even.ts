import type { Ratio } from '../model/result.js';
import type { MetricRow } from './metrics.js';
import { reliableRatio } from './subjects.js';

/** Of a variant and its baseline, one starts slower and the other runs slower. */
export interface BreakEven {
  of: MetricRow['of'];
  slowStarter: string;
  other: string;
  /** After how many calls both have taken as long, and the range that their intervals allow. */
  calls: number;
  fewest: number;
  most: number;
}

/** Only where both verdicts are clear. The calls after the first are taken to run at full speed. */
export function breakEvenOf(row: MetricRow): BreakEven | undefined {
  const { of, name, variant, against, metric, baseline } = row;
  const speed = reliableRatio(row);
  if (name !== 'startup' || !metric?.ratio || !baseline || !speed || against?.status !== 'ok')
    return;
  const verdicts = [metric.verdict, variant.verdict];
  if (!verdicts.includes('slower') || !verdicts.includes('faster')) return;

  const behindNs = Math.abs(metric.value - baseline.value);
  const [leastBehind, mostBehind] = gapsOf(metric.ratio).map((share) => share * behindNs) as Range;
  const gainNs = Math.abs(speed.estimate - 1) * against.nsPerCall;
  const [leastGain, mostGain] = gapsOf(speed).map((share) => share * gainNs) as Range;
  // Start-up includes the first call.
  const callsAt = (behind: number, gain: number): number => 1 + Math.ceil(behind / gain);
  const [slowStarter, other] =
    metric.verdict === 'slower' ? [variant, against] : [against, variant];
  return {
    of,
    slowStarter: slowStarter.name,
    other: other.name,
    calls: callsAt(behindNs, gainNs),
    fewest: callsAt(leastBehind, mostGain),
    most: callsAt(mostBehind, leastGain),
  };
}

type Range = [least: number, most: number];

/** How far from 1 the ends of an interval lie, as shares of how far its estimate does. */
function gapsOf({ estimate, low, high }: Ratio): Range {
  const [one, other] = [low, high].map((end) => Math.abs((end - 1) / (estimate - 1))) as Range;
  return [Math.min(one, other), Math.max(one, other)];
}
