// A pause is a batch that takes much longer than the rest, as when a table is rehashed. It is the
// variant's own cost, so a trial must be long enough to hold a fair share of them.

import type { Slice } from '../model/protocol.js';
import { max, median, sum } from '../stats/descriptive.js';
import type { Calibration } from './calibration.js';
import { PAUSES, TRIAL } from './tuning.js';

export function worstPauseNs(slices: Slice[]): number {
  const batches = slices.flatMap((slice) => slice.batchesNs);
  return batches.length === 0 ? 0 : max(batches) - median(batches);
}

export function spentNs(slices: Slice[]): number {
  return sum(slices.map((slice) => slice.spentNs));
}

/** What a batch without a pause takes, with its untimed `beforeEach`. */
export function typicalBatchNs(slices: Slice[]): number {
  const batchesNs = slices.flatMap((slice) => slice.batchesNs);
  return median(batchesNs) + Math.max(0, spentNs(slices) - sum(batchesNs)) / batchesNs.length;
}

export function spanForPauses(slices: Slice[]): number {
  return PAUSES.trialPerPause * worstPauseNs(slices);
}

/** The mean time from one pause of about this length to the next. */
function gapNs(slices: Slice[], pauseNs: number): number {
  const batchesNs = slices.flatMap((slice) => slice.batchesNs);
  const longNs = median(batchesNs) + pauseNs / 2;
  return spentNs(slices) / batchesNs.filter((ns) => ns >= longNs).length;
}

/** Whether such pauses cost enough that a trial which ended before them would mislead. */
function areCostly(slices: Slice[], pauseNs: number): boolean {
  return pauseNs > PAUSES.minShare * gapNs(slices, pauseNs);
}

/** Whether a pause in these slices would lengthen the trials enough to be worth seeing twice. */
export function needsSecondLook(
  slices: Slice[],
  { longMeasureNs, maxMeasureNs }: Calibration,
): boolean {
  const pauseNs = worstPauseNs(slices);
  if (spanForPauses(slices) > longMeasureNs) return true;
  const isRare = pauseNs > 0 && PAUSES.perTrial * gapNs(slices, pauseNs) > TRIAL.ns;
  return maxMeasureNs > longMeasureNs && isRare && areCostly(slices, pauseNs);
}

/**
 * How long a trial must be for the pauses that came in both of two warm-ups. One that is short
 * beside the gap to the next needs a trial of several gaps, or every trial would end before it.
 */
export function spanForRepeatedPauses(first: Slice[], second: Slice[]): number {
  const pauseNs = Math.min(worstPauseNs(first), worstPauseNs(second));
  if (pauseNs === 0) return 0;
  const both = [...first, ...second];
  const gapsNs = areCostly(both, pauseNs) ? PAUSES.perTrial * gapNs(both, pauseNs) : 0;
  return Math.max(PAUSES.trialPerPause * pauseNs, gapsNs);
}
