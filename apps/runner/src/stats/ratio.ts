import { MIN_NS_PER_CALL, UNBOUNDED } from '../model/reliability.js';
import type { Ratio, TrialFigures, Verdict } from '../model/result.js';
import { tQuantile } from '../vendor/t-quantile.js';
import { max, mean, min, sum } from './descriptive.js';

export type Trial = Pick<TrialFigures, 'rounds' | 'calls' | 'ownNs' | 'overheadNsPerCall'> &
  Partial<Pick<TrialFigures, 'pauseNs' | 'delayedNs'>>;

/** The trials of two variants: the one to judge, then the one to judge it against. Either may have more. */
export type Pair = [Trial[], Trial[]];

/** The logarithm of a ratio, and how well it is known. */
export interface Estimate {
  mean: number;
  standardError: number;
  degreesOfFreedom: number;
  /** Room for an error that every trial shares, and that more of them would not shrink. */
  allowance?: number;
}

/**
 * The mean of the trials' times per call. A median would hide a cost that comes only now and then.
 *
 * Trials count by their rounds, which all variants share. Counted by their calls, a trial in which
 * the machine was slow could weigh more for one variant than for the other, and would not cancel.
 */
export function nsPerCall(trials: Trial[]): number {
  const weighted = trials.map(
    ({ rounds, ownNs, calls, overheadNsPerCall }) => rounds * (ownNs / calls - overheadNsPerCall),
  );
  return Math.max(MIN_NS_PER_CALL, sum(weighted) / sum(trials.map(({ rounds }) => rounds)));
}

/** Only the trials that both took part in. */
export function sharedTrials([variant, other]: Pair): Pair {
  return [variant.slice(0, other.length), other.slice(0, variant.length)];
}

/**
 * The mean log ratio of pairs that were measured in the same trials. Its error comes from leaving
 * out one trial at a time (the jackknife), so what a trial does to both variants cancels.
 */
export function estimateLogRatio(pairs: Pair[]): Estimate {
  const each = pairs.map(sharedTrials).map(estimatePair);
  // Pairs of unequal length share only some trials, whose errors are added before they are squared.
  const count = max(each.map(({ errors }) => errors.length));
  const errors = Array.from({ length: count }, (_, trial) =>
    mean(each.map((one) => one.errors[trial] ?? 0)),
  );
  return {
    mean: mean(each.map((one) => one.mean)),
    standardError: rootSumOfSquares(errors),
    degreesOfFreedom: min(each.map((one) => one.degreesOfFreedom)),
  };
}

/** `errors` has each trial's part in the standard error. */
function estimatePair([variant, other]: Pair): Estimate & { errors: number[] } {
  const count = variant.length;
  const without = (left: number): number =>
    Math.log(nsPerCall(variant.toSpliced(left, 1)) / nsPerCall(other.toSpliced(left, 1)));
  const whole = without(count);
  if (count < 2)
    return { mean: whole, standardError: Infinity, degreesOfFreedom: 1, errors: [Infinity] };

  const partials = variant.map((_, left) => without(left));
  const centre = mean(partials);
  const errors = partials.map((partial) => (partial - centre) * Math.sqrt((count - 1) / count));
  // Trials of unequal length tell less about the variance than their number suggests (Kish).
  const rounds = variant.map((trial) => trial.rounds);
  const effectiveCount = sum(rounds) ** 2 / sum(rounds.map((length) => length ** 2));
  return {
    mean: whole,
    standardError: rootSumOfSquares(errors),
    degreesOfFreedom: Math.max(1, effectiveCount - 1),
    errors,
  };
}

function rootSumOfSquares(values: number[]): number {
  return Math.sqrt(sum(values.map((value) => value ** 2)));
}

/** The mean of independent estimates, with Welch and Satterthwaite's degrees of freedom. */
export function meanOfEstimates(estimates: Estimate[]): Estimate {
  const variance = sum(estimates.map(({ standardError }) => standardError ** 2));
  const spread = sum(estimates.map((one) => one.standardError ** 4 / one.degreesOfFreedom));
  return {
    mean: mean(estimates.map((one) => one.mean)),
    standardError: Math.sqrt(variance) / estimates.length,
    degreesOfFreedom: variance ** 2 / spread || 1,
    allowance: mean(estimates.map(({ allowance = 0 }) => allowance)),
  };
}

export function halfWidth(
  { standardError, degreesOfFreedom, allowance = 0 }: Estimate,
  alpha: number,
): number {
  return criticalT(alpha, degreesOfFreedom) * standardError + allowance;
}

export function toRatio(estimate: Estimate, alpha: number): Ratio {
  const margin = halfWidth(estimate, alpha);
  return {
    estimate: Math.exp(estimate.mean),
    low: Math.max(1 / UNBOUNDED, Math.exp(estimate.mean - margin)),
    high: Math.min(UNBOUNDED, Math.exp(estimate.mean + margin)),
  };
}

/** How many standard errors a two-sided interval spans on each side, to miss with chance `alpha`. */
export function criticalT(alpha: number, degreesOfFreedom: number): number {
  return -tQuantile(alpha / 2, degreesOfFreedom);
}

/** `threshold` is a fraction: 0.02 for 2%. */
export function judge({ estimate, low, high }: Ratio, threshold: number): Verdict {
  if (low > 1 && estimate > 1 + threshold) return 'slower';
  if (high < 1 && estimate < 1 - threshold) return 'faster';
  if (low >= 1 - threshold && high <= 1 + threshold) return 'same';
  return 'inconclusive';
}
