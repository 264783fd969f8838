import type { Slice } from '../model/protocol.js';
import type { Worker } from '../model/runtime.js';
import { median } from '../stats/descriptive.js';
import { hasBackgroundWork } from './background.js';
import { batchSize, type Calibration } from './calibration.js';
import { typicalBatchNs } from './pauses.js';
import { growsHeap, hasFallen, isSteady, lastQuarter, type Step, typical } from './steadiness.js';
import { BATCH, PILOT, SLOW_WARM_UP, WARM_UP } from './tuning.js';

export interface WarmUp {
  /** Less `overheadNsPerCall`, which is what calling nothing costs. */
  nsPerCall: number;
  overheadNsPerCall: number;
  spentNsPerCall: number;
  steady: boolean;
  /** How long it took to reach its final speed. */
  warmAfterNs: number;
  /** How long it lasted, if it was prolonged because the variant was still getting faster. */
  prolongedToNs?: number;
  /** Even that was not enough. */
  isCold?: boolean;
  /** The slices from after `warmAfterNs`. Any pause in them may come again. */
  warmSlices: Slice[];
  steps: Step[];
}

export type WarmUpLimits = Pick<Calibration, 'minWarmUpNs' | 'maxWarmUpNs'> & {
  maxPilotNs?: number;
  maxSlowPilotNs?: number;
  /**
   * Shared by a pilot's workers. Once one's young generation is on its way to full size, they all
   * give up, to be replaced by workers that start with it so.
   */
  heap?: { grows: boolean };
};

/** Runs slices, sizing the batch as it goes, until the time of a call stops changing. */
export async function warmUp(
  worker: Worker,
  { minWarmUpNs, maxWarmUpNs, maxPilotNs = 0, maxSlowPilotNs = 0, heap }: WarmUpLimits,
  resolutionNs: number,
): Promise<WarmUp> {
  const steps: Step[] = [];
  let callsPerBatch = 1;
  let sized = false;
  let spentNs = 0;
  let calls = 0;
  let youngBytes = Number.POSITIVE_INFINITY;
  let grewAtNs = 0;
  let leastNs = minWarmUpNs;
  for (;;) {
    // While batches are tiny, a slice of full length would hold thousands of them.
    const durationNs = sized ? WARM_UP.sliceNs : 0;
    const slice: Slice = await worker.call('slice', {
      callsPerBatch,
      batches: 1,
      durationNs,
      leadIn: 0,
      warmingUp: true,
    });
    const spentNsPerCall = typicalBatchNs([slice]) / callsPerBatch;
    const fitting = batchSize(spentNsPerCall, resolutionNs);
    sized = fitting <= WARM_UP.sizedWithin * callsPerBatch;
    if (sized) {
      steps.push({
        slice,
        nsPerCall: median(slice.batchesNs) / callsPerBatch,
        spentNsPerCall,
        startedAtNs: spentNs,
      });
    }
    calls += callsPerBatch * slice.batchesNs.length;
    callsPerBatch = Math.min(fitting, BATCH.maxGrowth * callsPerBatch);
    spentNs += slice.spentNs;
    if ((slice.youngBytes ?? 0) > youngBytes * WARM_UP.youngGrowthStep) grewAtNs = spentNs;
    youngBytes = slice.youngBytes ?? 0;
    const heapGrownNs = grewAtNs * WARM_UP.afterYoungGrowth;
    const isProlonged = leastNs > minWarmUpNs;
    // Growth that takes longer to show is not worth starting a long warm-up again for.
    if (heap && !isProlonged) heap.grows ||= growsHeap(steps);
    if (heap?.grows && sized) return conclude(steps, false, heapGrownNs);
    if (!sized || spentNs < Math.max(leastNs, Math.min(heapGrownNs, maxWarmUpNs))) continue;

    const inReach = (PILOT.calls / 2) * spentNsPerCall < maxPilotNs;
    if (inReach && calls < PILOT.calls && spentNs < maxPilotNs) continue;

    const steady = isSteady(steps);
    if (steady !== true && spentNs < maxWarmUpNs) continue;

    const isCold =
      (maxSlowPilotNs > 0 && hasFallen(steps, spentNs / 2, WARM_UP.steadyTolerance)) ||
      (await hasBackgroundWork(worker));
    const limitNs = Math.max(maxWarmUpNs, maxSlowPilotNs);
    if (isCold && spentNs < limitNs) {
      leastNs = Math.min(limitNs, SLOW_WARM_UP.growth * spentNs);
      continue;
    }
    const warm = conclude(steps, steady !== false && !isCold, heapGrownNs);
    return isProlonged ? { ...warm, prolongedToNs: spentNs, isCold } : warm;
  }
}

function conclude(steps: Step[], steady: boolean, heapGrownNs: number): WarmUp {
  const recent = lastQuarter(steps);
  const finalNs = typical(recent);
  const firstWarm = steps.findIndex(
    (step) => step.nsPerCall <= (1 + WARM_UP.tierTolerance) * finalNs,
  );
  const overheadNsPerCall = median(recent.map((step) => step.slice.overheadNsPerCall));
  const warmAfterNs = (steps[firstWarm] as Step).startedAtNs;
  const spentNsPerCall = median(recent.map((step) => step.spentNsPerCall));
  // The first pauses are the compiler's and the growing heap's, and do not come again.
  const warm = steps
    .slice(Math.ceil(steps.length / 4))
    .filter((step) => step.startedAtNs >= Math.max(warmAfterNs, heapGrownNs));
  return {
    nsPerCall: finalNs - overheadNsPerCall,
    overheadNsPerCall,
    spentNsPerCall,
    steady,
    warmAfterNs,
    warmSlices: warm.map((step) => step.slice),
    steps,
  };
}
