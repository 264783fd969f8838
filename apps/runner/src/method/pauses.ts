// A pause is a batch that takes much longer than the rest, as when a table is rehashed. It is the
// variant's own cost, so a trial must be long enough to hold a fair share of them.

import type { Slice } from '../model/protocol.js';
import { max, mean, median, sum } from '../stats/descriptive.js';
import { type Estimate, estimateLogRatio, type Pair, type Trial } from '../stats/ratio.js';
import type { Calibration } from './calibration.js';
import { PAUSES } from './tuning.js';

export function worstPauseNs(slices: Slice[]): number {
  const batches = slices.flatMap((slice) => slice.batchesNs);
  return batches.length === 0 ? 0 : max(batches) - median(batches);
}

export function spentNs(slices: Slice[]): number {
  return sum(slices.map((slice) => slice.spentNs));
}

export function spanForPauses(slices: Slice[]): number {
  return PAUSES.trialPerPause * worstPauseNs(slices);
}

/** Whether a pause in these slices would lengthen the trials enough to be worth seeing twice. */
export function needsSecondLook(
  slices: Slice[],
  { noisyMeasureNs, maxMeasureNs, pilotNs }: Calibration,
): boolean {
  if (spanForPauses(slices) > noisyMeasureNs) return true;
  const mayLengthen = maxMeasureNs > noisyMeasureNs;
  return mayLengthen && worstPauseNs(slices) > PAUSES.minShare * Math.min(pilotNs, spentNs(slices));
}

/**
 * How long a trial must be for the pauses that came in both of two warm-ups. One that is short
 * beside the gap to the next needs a trial of several gaps, or every trial would end before it.
 */
export function spanForRepeatedPauses(first: Slice[], second: Slice[]): number {
  const pauseNs = Math.min(worstPauseNs(first), worstPauseNs(second));
  if (pauseNs === 0) return 0;
  const spanNs = PAUSES.trialPerPause * pauseNs;
  const both = [...first, ...second];
  const batchesNs = both.flatMap((slice) => slice.batchesNs);
  const longNs = median(batchesNs) + pauseNs / 2;
  const gapNs = spentNs(both) / batchesNs.filter((ns) => ns >= longNs).length;
  return pauseNs < PAUSES.minShare * gapNs ? spanNs : Math.max(spanNs, PAUSES.perTrial * gapNs);
}

/**
 * The log ratio of pairs of variants, with room for their pauses. A trial that the budget keeps to
 * one or two of those cannot show how often they come, and fresh workers all meet them at the same
 * calls, so the trials agree whatever the truth.
 */
export function estimateRatio(pairs: Pair[]): Estimate {
  const excess = (trials: Trial[]): number =>
    Math.max(
      0,
      median(trials.map(({ pauseNs = 0, ownNs }) => pauseNs / ownNs || 0)) - PAUSES.harmlessShare,
    );
  return {
    ...estimateLogRatio(pairs),
    allowance: mean(pairs.map((pair) => sum(pair.map(excess)))),
  };
}
