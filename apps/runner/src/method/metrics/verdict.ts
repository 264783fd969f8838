import type { MetricLimits } from '../../model/metrics.js';
import type { Ratio, Verdict } from '../../model/result.js';
import { deviation, mean } from '../../stats/descriptive.js';
import { judge, toRatio } from '../../stats/ratio.js';

/**
 * Student's interval for the trials' log ratios, which for identical code are symmetric however
 * skewed the values are. A value under the floor counts as the floor, which keeps a ratio to
 * nothing finite. Trials that agree exactly are still no more precise than their instrument.
 */
export function pairedRatio(
  values: number[],
  baseline: number[],
  { floor, resolution, alpha }: { floor: number; resolution: number; alpha: number },
): Ratio {
  const logs = values.map((value, trial) =>
    Math.log(Math.max(floor, value) / Math.max(floor, baseline[trial] as number)),
  );
  const degreesOfFreedom = logs.length - 1;
  if (degreesOfFreedom === 0)
    return toRatio({ mean: mean(logs), standardError: Infinity, degreesOfFreedom: 1 }, alpha);
  const smaller = Math.max(floor, Math.min(mean(values), mean(baseline)));
  // Rounding to a step has a deviation of the step over √12.
  const scatter = Math.hypot(deviation(logs), resolution / smaller / Math.sqrt(12));
  const standardError = scatter / Math.sqrt(degreesOfFreedom);
  return toRatio({ mean: mean(logs), standardError, degreesOfFreedom }, alpha);
}

/**
 * A quantity may take one of two values by chance, as when V8 inlines a call or does not. Identical
 * code then differs by the same amount in all of n trials, and so seems certain to, with a chance of
 * up to 2 ÷ 4ⁿ. This is the n at which that is within `alpha`.
 */
export function fewestTrials(alpha: number): number {
  return Math.ceil(Math.log(2 / alpha) / Math.log(4));
}

/** A difference must pass both the threshold and the floor. */
export function judgeMetric(
  ratio: Ratio,
  [value, baseline]: [number, number],
  { thresholdPercent, floor }: MetricLimits,
): Verdict {
  const threshold = thresholdPercent / 100;
  const verdict = judge(ratio, threshold);
  if (verdict !== 'inconclusive' && Math.abs(value - baseline) > floor) return verdict;
  const noise = Math.max(threshold, floor / Math.max(floor, baseline));
  const isWithinNoise = ratio.low >= 1 - noise && ratio.high <= 1 + noise;
  return isWithinNoise ? 'same' : 'inconclusive';
}
