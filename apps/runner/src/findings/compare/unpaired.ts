import { estimateRatio } from '../../method/estimate.js';
import { MIN_NS_PER_CALL, UNBOUNDED } from '../../model/reliability.js';
import type { Ratio } from '../../model/result.js';
import { max } from '../../stats/descriptive.js';
import {
  type Estimate,
  halfWidth,
  meanOfEstimates,
  nsPerCall,
  type Trial,
} from '../../stats/ratio.js';

// Two or three trials give a t interval wide enough to hide a tenfold slowdown, and one gives none.
// So a bound never lies beyond the trials' own extremes, and this much ÷ their number for those not seen.
const UNSEEN_SPREAD = Math.log(1.15);

export interface Timing {
  nsPerCall: number;
  trials: Trial[];
}

/**
 * The ratio of times from two runs. Trials show only the noise within a run, so Welch's interval is
 * widened on each side by `drift`, the fraction by which whole runs of the same code may differ.
 */
export function unpairedRatio(after: Timing, before: Timing, drift: number, alpha: number): Ratio {
  const sides = [after.trials, before.trials];
  // A difference of two has twice the error of their mean.
  const welch = sides.every((trials) => trials.length > 1)
    ? 2 * halfWidth(meanOfEstimates(sides.map(logTime)), alpha)
    : Infinity;
  const [now, was] = [reach(after.trials), reach(before.trials)];
  const factor = (extremes: number): number => (1 + drift) * Math.exp(Math.min(welch, extremes));
  const estimate =
    Math.max(MIN_NS_PER_CALL, after.nsPerCall) / Math.max(MIN_NS_PER_CALL, before.nsPerCall);
  return {
    estimate,
    low: Math.max(1 / UNBOUNDED, estimate / factor(now.below + was.above)),
    high: Math.min(UNBOUNDED, estimate * factor(now.above + was.below)),
  };
}

/** A time is its ratio to a steady nanosecond. */
function logTime(trials: Trial[]): Estimate {
  const unit = trials.map(({ rounds }) => ({ rounds, calls: 1, ownNs: 1, overheadNsPerCall: 0 }));
  return estimateRatio([[trials, unit]]);
}

/** How far from their mean the trials' extremes may lie, as logarithms. */
function reach(trials: Trial[]): { below: number; above: number } {
  const centre = nsPerCall(trials);
  const logs = trials.map((trial) => Math.log(nsPerCall([trial]) / centre));
  const unseen = UNSEEN_SPREAD / Math.max(1, trials.length);
  return {
    below: unseen + max([0, ...logs.map((log) => -log)]),
    above: unseen + max([0, ...logs]),
  };
}
