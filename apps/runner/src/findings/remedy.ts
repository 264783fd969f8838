import { DEFAULTS } from '../model/options.js';
import { reachPercent } from '../model/what-is-known.js';
import type { OpenComparison } from './open.js';

// Four times as long halves an interval. Less would seldom change the answer.
const LEAST_GROWTH = 4;
const MOST_GROWTH = 16;
// With fewer, an interval is wide mostly because its variance is unknown, and soon narrows.
const TRIALS_TO_PROJECT = 8;
// Fresh trials move the estimate, so a threshold that just covers this interval would often miss.
const THRESHOLD_HEADROOM = 1.5;
const LARGEST_USEFUL_THRESHOLD_PERCENT = 25;

export type Remedy =
  { kind: 'time'; budgetSeconds: number; trials: number } | { kind: 'threshold'; percent: number };

/** What would settle a comparison, given that an interval narrows with the root of the time spent. */
export function remedyFor(
  { of, ratio, isSuspect }: OpenComparison,
  thresholdPercent: number,
  givenBudgetSeconds?: number,
): Remedy {
  const trialsByVariant = of.variants.map((one) => (one.status === 'ok' ? one.trials : []));
  const trials = Math.max(...trialsByVariant.map(({ length }) => length));
  const margin = Math.log(ratio.high / ratio.low) / 2;
  const wanted = marginForVerdict(Math.abs(Math.log(ratio.estimate)), thresholdPercent / 100);
  const needed = trials < TRIALS_TO_PROJECT ? LEAST_GROWTH : (margin / wanted) ** 2;

  const percent = Math.ceil(reachPercent(ratio, 1) * THRESHOLD_HEADROOM);
  // A wider threshold would only hide a suspected regression.
  if (needed > MOST_GROWTH && percent <= LARGEST_USEFUL_THRESHOLD_PERCENT && !isSuspect)
    return { kind: 'threshold', percent };

  const perVariant =
    thresholdPercent < DEFAULTS.fineThreshold
      ? DEFAULTS.fineBudgetPerVariant
      : DEFAULTS.budgetPerVariant;
  // A case can outlast the budget seen here: by --trials, slow calls, or a config file's budget.
  const timedSeconds = trialsByVariant.flat().reduce((ns, one) => ns + one.elapsedNs, 0) / 1e9;
  const had = Math.max(givenBudgetSeconds ?? perVariant * of.variants.length, timedSeconds || 0);
  const growth = needed > LEAST_GROWTH ? Math.min(MOST_GROWTH, needed) : LEAST_GROWTH;
  return {
    kind: 'time',
    budgetSeconds: roundedUp(had * growth),
    trials: Math.min(10_000, roundedUp(trials * growth)),
  };
}

/** Past the threshold an interval must exclude 1, and short of it must fit inside it. */
function marginForVerdict(difference: number, threshold: number): number {
  if (difference > threshold) return difference;
  // An estimate next to the threshold will have moved off it by the time the interval is this narrow.
  return Math.max(threshold - difference, threshold / 2);
}

function roundedUp(value: number): number {
  return Math.max(10, 10 * Math.ceil(value / 10));
}
