import type { Slice } from '../model/protocol.js';
import type { Worker } from '../model/runtime.js';
import { median } from '../stats/descriptive.js';
import { batchSize, type Calibration } from './calibration.js';
import { typicalBatchNs } from './pauses.js';
import { BATCH, PILOT, WARM_UP } from './tuning.js';

export interface WarmUp {
  /** Less `overheadNsPerCall`, which is what calling nothing costs. */
  nsPerCall: number;
  overheadNsPerCall: number;
  callsPerBatch: number;
  spentNsPerCall: number;
  steady: boolean;
  /** How long it took to reach its final speed. */
  warmAfterNs: number;
  /** The slices from after that. Any pause in them may come again. */
  warmSlices: Slice[];
  /** Those of its last quarter. */
  lastSlices: Slice[];
  /** V8's young generation is on its way to full size, which may take a second. */
  growsHeap: boolean;
}

export type WarmUpLimits = Pick<Calibration, 'minWarmUpNs' | 'maxWarmUpNs'> & {
  maxPilotNs?: number;
  /** Gives up on a worker that will be replaced by one with a full-grown young generation. */
  untilHeapGrows?: boolean;
};

interface Step {
  slice: Slice;
  /** Of the median batch. */
  nsPerCall: number;
  spentNsPerCall: number;
  startedAtNs: number;
}

/** Runs slices, sizing the batch as it goes, until the time of a call stops changing. */
export async function warmUp(
  worker: Worker,
  { minWarmUpNs, maxWarmUpNs, maxPilotNs = 0, untilHeapGrows }: WarmUpLimits,
  resolutionNs: number,
): Promise<WarmUp> {
  const steps: Step[] = [];
  let callsPerBatch = 1;
  let sized = false;
  let spentNs = 0;
  let calls = 0;
  let youngBytes = Number.POSITIVE_INFINITY;
  let grewAtNs = 0;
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
    sized = fitting <= 2 * callsPerBatch;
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
    if (untilHeapGrows && sized && growsHeap(steps)) {
      return conclude(steps, false, heapGrownNs, resolutionNs);
    }
    if (!sized || spentNs < Math.max(minWarmUpNs, Math.min(heapGrownNs, maxWarmUpNs))) continue;

    const inReach = (PILOT.calls / 2) * spentNsPerCall < maxPilotNs;
    if (inReach && calls < PILOT.calls && spentNs < maxPilotNs) continue;

    const steady = isSteady(steps);
    if (steady === true || spentNs >= maxWarmUpNs) {
      return conclude(steps, steady !== false, heapGrownNs, resolutionNs);
    }
  }
}

function growsHeap(steps: Step[]): boolean {
  const [first = 0, last = 0] = [steps[0], steps.at(-1)].map((step) => step?.slice.youngBytes);
  return first > 0 && last >= WARM_UP.lastingYoungGrowth * first;
}

function lastQuarter(steps: Step[]): number {
  return Math.max(WARM_UP.minSteps, Math.floor(steps.length / 4));
}

function typical(steps: Step[]): number {
  return median(steps.map((step) => step.nsPerCall));
}

/** Compares the last quarter with the one before. Very slow calls give too few steps to say. */
function isSteady(steps: Step[]): boolean | undefined {
  const window = lastQuarter(steps);
  if (steps.length < 2 * window) return undefined;
  const [earlier, later] = [
    typical(steps.slice(-2 * window, -window)),
    typical(steps.slice(-window)),
  ];
  return Math.abs(later - earlier) <= WARM_UP.steadyTolerance * earlier;
}

function conclude(
  steps: Step[],
  steady: boolean,
  heapGrownNs: number,
  resolutionNs: number,
): WarmUp {
  const recent = steps.slice(-lastQuarter(steps));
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
    callsPerBatch: batchSize(spentNsPerCall, resolutionNs),
    nsPerCall: finalNs - overheadNsPerCall,
    overheadNsPerCall,
    spentNsPerCall,
    steady,
    warmAfterNs,
    warmSlices: warm.map((step) => step.slice),
    lastSlices: recent.map((step) => step.slice),
    growsHeap: growsHeap(steps),
  };
}
