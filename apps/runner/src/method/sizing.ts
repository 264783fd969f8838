// How many calls a variant makes in a slice. Sized by its own recent speed, a variant that happened
// to be slow would get fewer calls, reuse less of its cache, and so be slower still. So sizes come
// from the quickest that it has ever been, and variants of about one speed make the very same calls.

import { max, min, quantile } from '../stats/descriptive.js';
import { batchSize } from './calibration.js';
import { typicalBatchNs } from './pauses.js';
import type { Timed, Warm } from './trial-workers.js';
import { SLICE, TRIAL, WARM_UP } from './tuning.js';

/** Makes variants ready for their rounds. `callNsOf` gives the time of a call that was just seen. */
export function sizeBatches<One extends Warm>(all: One[], callNsOf: (one: One) => number): Timed[] {
  for (const one of all)
    one.state.quickestCallNs = Math.min(one.state.quickestCallNs ?? Infinity, callNsOf(one));
  const timesNs = all.map(({ state }) => state.quickestCallNs as number).sort((a, b) => a - b);
  // Each group starts at a gap, so that no line is drawn between similar variants.
  const groupsNs = timesNs.filter((ns, at) => ns > SLICE.sameCallsWithin * (timesNs[at - 1] ?? 0));
  return all.map((one) => {
    const callNs = groupsNs.findLast((ns) => ns <= (one.state.quickestCallNs as number)) as number;
    const callsPerBatch = batchSize(callNs, one.setup.clock.resolutionNs);
    return { ...one, callsPerBatch, plannedBatchNs: callsPerBatch * callNs, slices: [] };
  });
}

export function warmCallNs({ warm }: Warm): number {
  const timesNs = warm.steps.map((step) => step.spentNsPerCall);
  return Math.min(warm.spentNsPerCall, quantile(timesNs, WARM_UP.quickQuantile));
}

export function seenCallNs({ slices, callsPerBatch }: Timed): number {
  return typicalBatchNs(slices) / callsPerBatch;
}

/** It is now so much faster than planned that it gets a small part of the others' time. */
export function hasOutrunItsBatch(one: Timed): boolean {
  return (
    batchSize(seenCallNs(one), one.setup.clock.resolutionNs) >
    TRIAL.maxImbalance * one.callsPerBatch
  );
}

/** The time of a batch by which each one's slices are sized. The plan holds unless it is far out. */
export function revisedBatchesNs(all: Timed[]): Map<Timed, number> {
  const factors = all.map((one) => typicalBatchNs(one.slices) / one.plannedBatchNs);
  const least = min(factors);
  const isUneven = max(factors) > TRIAL.maxImbalance * least;
  const shared = Math.max(1, least / TRIAL.maxImbalance);
  return new Map(
    all.map((one, at) => [one, one.plannedBatchNs * (isUneven ? (factors[at] as number) : shared)]),
  );
}
