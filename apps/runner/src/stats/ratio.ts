import { MIN_NS_PER_CALL, UNBOUNDED } from '../model/reliability.js';
import type { Ratio, TrialFigures, Verdict } from '../model/result.js';
import { tQuantile } from '../vendor/t-quantile.js';
import { mean, sum } from './descriptive.js';

export type Trial = Pick<TrialFigures, 'rounds' | 'calls' | 'ownNs' | 'overheadNsPerCall'> &
  Partial<Pick<TrialFigures, 'pauseNs'>>;

/** The same trials of two variants: the one to judge, then the one to judge it against. */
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

/**
 * The mean log ratio of pairs that were measured in the same trials. Its error comes from leaving
 * out one trial at a time (the jackknife), so what a trial does to both variants cancels.
 */
export function estimateLogRatio(pairs: Pair[]): Estimate {
  const rounds = (pairs[0] as Pair)[0].map((trial) => trial.rounds);
  const count = rounds.length;
  const logRatio = (cost: (trials: Trial[]) => number): number =>
    mean(pairs.map(([variant, baseline]) => Math.log(cost(variant) / cost(baseline))));
  if (count < 2) return { mean: logRatio(nsPerCall), standardError: Infinity, degreesOfFreedom: 1 };

  const partials = rounds.map((_, left) =>
    logRatio((trials) => nsPerCall(trials.toSpliced(left, 1))),
  );
  const centre = mean(partials);
  const variance = (count - 1) * mean(partials.map((partial) => (partial - centre) ** 2));
  // Trials of unequal length tell less about the variance than their number suggests (Kish).
  const effectiveCount = sum(rounds) ** 2 / sum(rounds.map((length) => length ** 2));
  return {
    mean: logRatio(nsPerCall),
    standardError: Math.sqrt(variance),
    degreesOfFreedom: Math.max(1, effectiveCount - 1),
  };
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
