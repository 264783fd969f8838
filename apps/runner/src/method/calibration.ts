import { median } from '../stats/descriptive.js';
import { BATCH, PAUSES, PILOT, SLICE, SLOW_WARM_UP, TRIAL, WARM_UP } from './tuning.js';
import type { VariantState } from './variant-state.js';

/** How a case's trials are run, and how long their parts last for each variant. The pilot adjusts it. */
export interface Calibration {
  minWarmUpNs: number;
  maxWarmUpNs: number;
  /** The pilot's warm-up, and how far it may go on to meet a rare call. */
  pilotNs: number;
  maxPilotNs: number;
  /** How far it may go on while the variant is still getting faster. */
  maxSlowPilotNs: number;
  measureNs: number;
  /** How far a trial may grow for precision's sake. */
  longMeasureNs: number;
  /** How far pauses may lengthen it. Too few of those make a ratio wrong, not just imprecise. */
  maxMeasureNs: number;
  /** The shortest of the pauses for which the pilot's warm-up has lengthened the trials. */
  expectedPauseNs?: number;
  /** What a slow warm-up has replaced, for as long as it is needed. */
  ordinary?: Pick<Calibration, 'minWarmUpNs' | 'maxWarmUpNs' | 'measureNs' | 'maxMeasureNs'>;
  /** Workers start with a full-grown young generation, and so need not warm up until it is. */
  grownHeap: boolean;
  /** Workers may set up and warm up at the same time, as none writes where another could read. */
  sideBySide: boolean;
  /** A trial's workers draw the same numbers from `Math.random`. */
  sharesSeed: boolean;
}

export function initialCalibration(budgetNs: number, variants: number): Calibration {
  const shareNs = budgetNs / variants;
  // A small budget has nothing to spare for pauses: an interval needs trials first.
  const spareNs = Math.min(shareNs * PAUSES.budgetShare, (shareNs - PAUSES.reservedNs) / 2);
  const longMeasureNs = Math.max(TRIAL.ns, shareNs * TRIAL.longBudgetShare);
  const { budgetShare, leastNs, mostNs } = WARM_UP.max;
  return {
    minWarmUpNs: WARM_UP.minNs,
    maxWarmUpNs: Math.max(leastNs, Math.min(mostNs, shareNs * budgetShare)),
    maxPilotNs: Math.min(PILOT.maxExtendedNs, spareNs),
    maxSlowPilotNs: shareNs * SLOW_WARM_UP.budgets,
    pilotNs: Math.min(PILOT.maxNs, shareNs * PILOT.budgetShare),
    measureNs: TRIAL.ns,
    longMeasureNs,
    maxMeasureNs: Math.max(longMeasureNs, spareNs),
    grownHeap: false,
    sideBySide: false,
    sharesSeed: true,
  };
}

/**
 * For a case that goes on past its first look. Its scatter may lie between processes, which calls for many
 * short trials, or within them, which calls for few long ones. A trial that measures for about as
 * long as it took to prepare gets at least half of what the best choice would, in both cases.
 */
export function recalibrate(calibration: Calibration, states: VariantState[]): void {
  const preparationNs = median(
    states.flatMap(({ trials }) => trials.map((one) => one.preparationNs)),
  );
  const wantedNs = Math.min(calibration.longMeasureNs, preparationNs);
  calibration.measureNs = Math.max(calibration.measureNs, wantedNs);
}

/** How many calls make a batch. */
export function batchSize(spentNsPerCall: number, resolutionNs: number): number {
  return Math.max(1, Math.round(batchNs(resolutionNs) / spentNsPerCall));
}

function batchNs(resolutionNs: number): number {
  return Math.max(BATCH.ns, BATCH.minTicks * resolutionNs);
}

export function sliceNs(resolutionNs: number, slowestCallNs = 0): number {
  return Math.max(SLICE.ns, Math.min(SLICE.maxNs, slowestCallNs), batchNs(resolutionNs));
}
