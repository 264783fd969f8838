import { median, quantile } from '../stats/descriptive.js';
import { BATCH, PAUSES, PILOT, SLICE, TRIAL, WARM_UP } from './tuning.js';

/** How long the parts of a case's trials last, for each variant. The pilot lengthens them. */
export interface Calibration {
  minWarmUpNs: number;
  maxWarmUpNs: number;
  /** The pilot's warm-up, and how far it may go on to meet a rare call. */
  pilotNs: number;
  maxPilotNs: number;
  measureNs: number;
  /** How far scatter may lengthen a trial. */
  noisyMeasureNs: number;
  /** How far pauses may lengthen it. Too few of those make a ratio wrong, not just imprecise. */
  maxMeasureNs: number;
  /** Workers start with a full-grown young generation, and so need not warm up until it is. */
  grownHeap: boolean;
}

export function initialCalibration(
  budgetNs: number,
  variants: number,
  threshold: number,
): Calibration {
  const shareNs = budgetNs / variants;
  // A small budget has nothing to spare for pauses: an interval needs trials first.
  const spareNs = Math.min(shareNs * PAUSES.budgetShare, (shareNs - PAUSES.reservedNs) / 4);
  const noisyMeasureNs = Math.min(TRIAL.noisy.maxNs, shareNs * TRIAL.noisy.budgetShare);
  const { budgetShare, leastNs, mostNs } = WARM_UP.max;
  return {
    minWarmUpNs: WARM_UP.minNs,
    maxWarmUpNs: Math.max(leastNs, Math.min(mostNs, shareNs * budgetShare)),
    maxPilotNs: Math.min(PILOT.maxExtendedNs, spareNs),
    pilotNs: Math.min(PILOT.maxNs, shareNs * PILOT.budgetShare),
    // Short trials give an early verdict. A fine threshold rules that out, so less goes on start-up.
    measureNs: Math.max(
      TRIAL.ns,
      Math.min(noisyMeasureNs, (TRIAL.ns * TRIAL.threshold) / threshold),
    ),
    noisyMeasureNs,
    maxMeasureNs: Math.max(TRIAL.ns, noisyMeasureNs, spareNs),
    grownHeap: false,
  };
}

export function recalibrate(
  calibration: Calibration,
  trialsDone: number,
  budgetUsed: number,
): void {
  if (trialsDone !== TRIAL.doubling.afterTrials || budgetUsed > TRIAL.doubling.maxBudgetUsed)
    return;
  const { measureNs, noisyMeasureNs } = calibration;
  calibration.measureNs = Math.max(measureNs, Math.min(noisyMeasureNs, 2 * measureNs));
}

export function batchNs(resolutionNs: number): number {
  return Math.max(BATCH.ns, BATCH.minTicks * resolutionNs);
}

export function sliceNs(resolutionNs: number, slowestCallNs = 0): number {
  return Math.max(SLICE.ns, Math.min(SLICE.maxNs, slowestCallNs), batchNs(resolutionNs));
}

/** How long a trial must be for the scatter between slices to average out. */
export function spanForNoise(nsPerCall: number[]): number {
  // From the quartiles, so that one hiccup of the machine does not slow down every trial.
  const deviationNs = (quantile(nsPerCall, 0.75) - quantile(nsPerCall, 0.25)) / 1.35;
  return SLICE.ns * (deviationNs / median(nsPerCall) / TRIAL.wantedError) ** 2 || 0;
}
