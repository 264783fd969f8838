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

/**
 * Samples a variant in two fresh workers, since each is a little different, or in one if there is no
 * time for two. A failure ends that, and is given as its message.
 */
export async function sampleVariant(
  variant: VariantDescription,
  context: SamplingContext,
): Promise<{ samplings: Sampling[]; failure?: string }> {
  const samplings: Sampling[] = [];
  try {
    const { clock } = context;
    const startedAt = clock.now();
    const leftNs = (): number => PROFILE.limitNs - PROFILE.reportNs - (clock.now() - startedAt);
    const halfNs = PROFILE.ns / 2;
    let hasSecond = false;
    const first = await sampleOnce(variant, context, 0, () => {
      const preparationNs = clock.now() - startedAt;
      hasSecond = leftNs() > PROFILE.ns + PROFILE.reportNs + preparationNs;
      return hasSecond ? halfNs : Math.max(halfNs, Math.min(PROFILE.ns, leftNs()));
    });
    samplings.push(first);
    const restNs = (): number => Math.max(PROFILE.minNs, Math.min(halfNs, leftNs()));
    if (hasSecond) samplings.push(await sampleOnce(variant, context, 1, restNs));
    return { samplings };
  } catch (error) {
    if (!(error instanceof WorkerFailure)) throw error;
    return { samplings, failure: error.failure.message };
  }
}

/** `chooseDurationNs` is asked once the worker is warm. */
async function sampleOnce(
  variant: VariantDescription,
  { planned, calibration, startWorker, seed }: SamplingContext,
  index: number,
  chooseDurationNs: () => number,
): Promise<Sampling> {
  const { nodeOptions, place } = variant;
  const { grownHeap, minWarmUpNs, maxWarmUpNs } = calibration;
  const worker = startWorker({ nodeOptions, place, grownHeap, profiled: true });
  try {
    const state = initialState({ ...variant, audit: undefined });
    await load({ worker, state }, planned, calibration, seed + index);
    const {
      clock: { resolutionNs },
      repeats,
    } = await worker.call('setUp', {});
    await worker.call('firstCall', { keepResult: false });
    const warm = await warmUp(worker, { minWarmUpNs, maxWarmUpNs }, resolutionNs);
    const sampling = await worker.call('sample', {
      callsPerBatch: batchSize(warm.spentNsPerCall, resolutionNs),
      durationNs: Math.max(chooseDurationNs(), warm.spentNsPerCall),
    });
    await worker.call('tearDown', {});
    return { ...sampling, nsPerCall: sampling.nsPerCall / repeats };
  } finally {
    await worker.close();
  }
}
