// What the steps of a warm-up say about its end.
import type { Slice } from '../model/protocol.js';
import { median, quantile } from '../stats/descriptive.js';
import { WARM_UP } from './tuning.js';

export interface Step {
  slice: Slice;
  /** Of the median batch. */
  nsPerCall: number;
  spentNsPerCall: number;
  startedAtNs: number;
}

export function typical(steps: Step[]): number {
  return median(steps.map((step) => step.nsPerCall));
}

export function lastQuarter(steps: Step[]): Step[] {
  return steps.slice(-Math.max(WARM_UP.minSteps, Math.floor(steps.length / 4)));
}

/** Compares the last quarter with the one before. Very slow calls give too few steps to say. */
export function isSteady(steps: Step[]): boolean | undefined {
  const later = lastQuarter(steps);
  if (steps.length < 2 * Math.max(WARM_UP.minSteps, later.length)) return undefined;
  const earlierNs = typical(steps.slice(-2 * later.length, -later.length));
  return Math.abs(typical(later) - earlierNs) <= WARM_UP.steadyTolerance * earlierNs;
}

/**
 * Whether the last quarter beats even the quicker of the steps before `sinceNs` by `share`, if there
 * are enough to say. That shows a slower fall than `isSteady` can, and a neighbour that slowed
 * only some of those steps does not set it off.
 */
export function hasFallen(steps: Step[], sinceNs: number, share: number): boolean | undefined {
  const earlier = steps.filter(({ startedAtNs }) => startedAtNs < sinceNs);
  if (earlier.length < WARM_UP.minSteps) return undefined;
  const quickNs = quantile(
    earlier.map((step) => step.nsPerCall),
    WARM_UP.quickQuantile,
  );
  return typical(lastQuarter(steps)) < (1 - share) * quickNs;
}

export function growsHeap(steps: Step[]): boolean {
  const [first = 0, last = 0] = [steps[0], steps.at(-1)].map((step) => step?.slice.youngBytes);
  return first > 0 && last >= WARM_UP.lastingYoungGrowth * first;
}
