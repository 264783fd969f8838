import { mean, median, sum } from '../stats/descriptive.js';
import {
  type Estimate,
  estimateLogRatio,
  type Pair,
  sharedTrials,
  type Trial,
} from '../stats/ratio.js';
import { DELAYS, PAUSES } from './tuning.js';

/** The log ratio of pairs of variants, with room for errors on which all trials would agree. */
export function estimateRatio(pairs: Pair[]): Estimate {
  const allowances = pairs
    .map(sharedTrials)
    .map(
      ([one, other]) =>
        pauseExcess(one) + pauseExcess(other) + Math.abs(logDelay(one) - logDelay(other)),
    );
  return { ...estimateLogRatio(pairs), allowance: mean(allowances) };
}

/**
 * A trial that the budget keeps to one or two pauses cannot show how often they come, and fresh
 * workers all meet them at the same calls.
 */
function pauseExcess(trials: Trial[]): number {
  const shares = trials.map(({ pauseNs = 0, ownNs }) => pauseNs / ownNs || 0);
  return Math.max(0, median(shares) - PAUSES.harmlessShare);
}

/** The share of a variant's time in which what it waited for may have had no CPU. */
export function delayedShare(trials: Trial[]): number {
  return (
    sum(trials.map(({ delayedNs = 0 }) => delayedNs)) / sum(trials.map((one) => one.ownNs)) || 0
  );
}

/** What delays two variants alike leaves their ratio as it is. */
function logDelay(trials: Trial[]): number {
  return -Math.log(1 - Math.min(DELAYS.maxShare, delayedShare(trials)));
}
