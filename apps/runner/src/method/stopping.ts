// Alpha spending. Looking at an interval after every trial, and stopping once it pleases, finds
// differences that are not there. So the looks are fixed in advance and share one chance of error:
// by the union bound, all of their intervals hold at once, whichever one the case stops at.

import type { Ratio } from '../model/result.js';
import { sum } from '../stats/descriptive.js';
import { type Estimate, judge, toRatio } from '../stats/ratio.js';
import { STOPPING } from './tuning.js';

/** The chance of error for a look after this many trials, or `undefined` if none is due. */
export function earlyLookAlpha(trials: number, alpha: number): number | undefined {
  const share = STOPPING.looks.get(trials);
  return share && alpha * share;
}

/** The chance of error for the look that is taken when the time is up: all that is left. */
export function lastLookAlpha(trials: number, alpha: number): number {
  const spent = [...STOPPING.looks].filter(([look]) => look < trials).map(([, share]) => share);
  return alpha * (1 - sum(spent));
}

/** Whether to stop: the verdict is clear, and the ratio is precise enough to quote. */
export function isSettled(ratio: Ratio, threshold: number): boolean {
  const verdict = judge(ratio, threshold);
  if (verdict === 'inconclusive') return false;
  const margin = Math.log(ratio.high / ratio.low) / 2;
  const { thresholds, ofDifference, most } = STOPPING.margin;
  const wanted = Math.min(Math.abs(Math.log(ratio.estimate)) * ofDifference, most);
  return verdict === 'same' || margin <= Math.max(thresholds * threshold, wanted);
}

/** What would turn an inconclusive comparison into a verdict, if its estimate holds. */
export function settlingHint(
  estimate: Estimate,
  trials: number,
  threshold: number,
  alpha: number,
): string {
  if (trials < 2) return 'One trial gives no interval. Leave out --trials, or ask for 5 or more.';
  const { low, high } = toRatio(estimate, alpha);
  const covering = Math.ceil(100 * Math.max(high - 1, 1 - low));
  const orThreshold = covering <= 10 && covering > 100 * threshold ? `--threshold ${covering}` : '';

  for (
    let count = Math.ceil(trials * 1.5);
    count <= STOPPING.maxTrials;
    count = Math.ceil(count * 1.25)
  ) {
    const standardError = estimate.standardError * Math.sqrt(trials / count);
    const projected = toRatio({ ...estimate, standardError, degreesOfFreedom: count - 1 }, alpha);
    if (judge(projected, threshold) === 'inconclusive') continue;
    return `Try --trials ${count} on this case${orThreshold && `, or ${orThreshold}`}.`;
  }
  return `More trials are unlikely to settle it. Try ${orThreshold || 'a larger --budget, or a quieter machine'}.`;
}
