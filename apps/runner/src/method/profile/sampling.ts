import type { Clock } from '@twinbench/clock';
import type { PlannedCase } from '../../model/plan.js';
import { type StartWorker, WorkerFailure } from '../../model/runtime.js';
import type { Sampling } from '../../model/stacks.js';
import type { VariantDescription } from '../../model/suite.js';
import { batchSize, type Calibration } from '../calibration.js';
import { load } from '../trial.js';
import { initialState } from '../variant-state.js';
import { warmUp } from '../warm-up.js';
import { PROFILE } from './tuning.js';

export interface SamplingContext {
  planned: PlannedCase;
  /** What the case's timing arrived at, so that the workers are as warm as those were. */
  calibration: Calibration;
  startWorker: StartWorker;
  clock: Clock;
  seed: number;
}

/** Samples a variant in fresh workers of its own. A failure ends that, and is given as its message. */
export async function sampleVariant(
  variant: VariantDescription,
  context: SamplingContext,
): Promise<{ samplings: Sampling[]; failure?: string }> {
  const samplings: Sampling[] = [];
  try {
    for (let left = PROFILE.workers; left > 0; ) {
      const { sampling, shares } = await sampleOnce(variant, left, context);
      samplings.push(sampling);
      left -= shares;
    }
    return { samplings };
  } catch (error) {
    if (!(error instanceof WorkerFailure)) throw error;
    return { samplings, failure: error.failure.message };
  }
}

/** `sharesLeft` counts the workers that are still due. One that was slow to get ready does the work of all. */
async function sampleOnce(
  variant: VariantDescription,
  sharesLeft: number,
  { planned, calibration, startWorker, clock, seed }: SamplingContext,
): Promise<{ sampling: Sampling; shares: number }> {
  const startedAt = clock.now();
  const { nodeOptions, place } = variant;
  const { grownHeap, minWarmUpNs, maxWarmUpNs } = calibration;
  const worker = startWorker({ nodeOptions, place, grownHeap, profiled: true });
  try {
    const state = initialState({ ...variant, audit: undefined });
    await load({ worker, state }, planned, calibration, seed + sharesLeft);
    const {
      clock: { resolutionNs },
      repeats,
    } = await worker.call('setUp', {});
    await worker.call('firstCall', { keepResult: false });
    const warm = await warmUp(worker, { minWarmUpNs, maxWarmUpNs }, resolutionNs);
    const shares = clock.now() - startedAt > PROFILE.maxPreparationNs ? sharesLeft : 1;
    const sampling = await worker.call('sample', {
      callsPerBatch: batchSize(warm.spentNsPerCall, resolutionNs),
      durationNs: Math.max((PROFILE.ns * shares) / PROFILE.workers, warm.spentNsPerCall),
    });
    await worker.call('tearDown', {});
    return { sampling: { ...sampling, nsPerCall: sampling.nsPerCall / repeats }, shares };
  } finally {
    await worker.close();
  }
}
