import type { PlannedCase } from '../model/plan.js';
import type { StartWorker } from '../model/runtime.js';
import type { Calibration } from './calibration.js';
import { countSlices } from './counters.js';
import { compareOutputs } from './outputs.js';
import { runPilot, warmUpAll } from './pilot.js';
import { type Random, shuffled } from './random.js';
import { runRounds } from './rounds.js';
import { attempt, oneByOne, type SetUp, type Started, type Warm } from './trial-workers.js';
import { PILOT } from './tuning.js';
import type { VariantState } from './variant-state.js';

export interface TrialContext {
  startWorker: StartWorker;
  /** The CPUs to pin to. Each trial takes the next. */
  cpus: readonly number[];
  random: Random;
  counters?: boolean;
}

/**
 * Starts a fresh worker for each variant still in the case, and adds a record to each that lasts.
 * The first trial is the pilot: it also compares the outputs, calibrates, and inspects each call.
 */
export async function runTrial(
  planned: PlannedCase,
  states: VariantState[],
  calibration: Calibration,
  trial: number,
  context: TrialContext,
): Promise<void> {
  const { minWarmUpNs, maxWarmUpNs, grownHeap } = calibration;
  const started = startWorkers(states, grownHeap, context);
  let warmed: Warm[] | 'restart';
  try {
    const ready = await setUp(started, planned, grownHeap);
    if (trial === 0) {
      await compareOutputs(ready, planned);
      warmed = await runPilot(ready, calibration);
    } else {
      await oneByOne(ready, ({ worker }) => worker.call('firstCall', { keepResult: false }));
      warmed = await warmUpAll(ready, { minWarmUpNs, maxWarmUpNs });
    }
    if (warmed !== 'restart') await measure(started, warmed, calibration, trial, context);
    // Variants that failed may have something to clean up too.
    for (const one of started) await attempt(one, () => tearDown(one, trial === 0));
  } finally {
    await Promise.all(started.map(({ worker }) => worker.close()));
    for (const { state, worker } of started) state.printed ||= worker.printed;
  }
  if (warmed === 'restart') await runTrial(planned, states, calibration, trial, context);
}

function startWorkers(
  states: VariantState[],
  grownHeap: boolean,
  { startWorker, random }: TrialContext,
): Started[] {
  const remaining = states.filter(({ failure }) => !failure);
  const needsNoTls = remaining.every((state) => state.needsNoTls);
  return shuffled(remaining, random).map((state) => {
    const { nodeOptions, place } = state.variant;
    return { state, worker: startWorker({ nodeOptions, place, grownHeap, needsNoTls }) };
  });
}

async function setUp(
  all: Started[],
  { file, suiteIndex, params }: PlannedCase,
  grownHeap: boolean,
): Promise<SetUp[]> {
  const address = { file: file.path, needsLoader: file.needsLoader, grownHeap, suiteIndex, params };
  const load = async ({ worker, state: { variant, trials } }: Started): Promise<void> => {
    const { name, source, audit } = variant;
    if (audit && trials.length === 0) await worker.call('watchCode', {});
    await worker.call('load', { ...address, name, variant: name, ...source });
  };
  await Promise.all(all.map((one) => attempt(one, load)));
  return oneByOne(all, async (one) => ({ ...one, setup: await one.worker.call('setUp', {}) }));
}

async function measure(
  started: Started[],
  warmed: Warm[],
  calibration: Calibration,
  trial: number,
  { cpus, random, counters }: TrialContext,
): Promise<void> {
  // Not before now, so that threads and processes started in set-up or warm-up stay unpinned.
  const cpu = cpus[trial % cpus.length];
  await oneByOne(warmed, async ({ worker, state }) => {
    if (cpu !== undefined && state.variant.pin) await worker.call('pin', { cpu });
  });
  const timed = await runRounds(started, warmed, calibration, random);
  if (counters) await oneByOne(timed, countSlices);

  await oneByOne(timed, async ({ worker, state, setup, warm, slices }) => {
    state.trials.push({ setup, steady: warm.steady, callsPerBatch: warm.callsPerBatch, slices });
    const calls = Math.ceil(PILOT.heapSampleNs / warm.spentNsPerCall);
    if (trial === 0) state.inspection = await worker.call('inspect', { calls });
  });
}

async function tearDown({ worker, state }: Started, isFirst: boolean): Promise<void> {
  const { mayHaveUsedTls } = await worker.call('tearDown', {});
  state.needsNoTls = !mayHaveUsedTls && state.needsNoTls !== false;
  if (isFirst) state.variant.audit?.(await worker.call('loadedCode', {}));
}
