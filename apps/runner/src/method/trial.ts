import type { Clock } from '@twinbench/clock';
import type { PlannedCase } from '../model/plan.js';
import type { StartWorker } from '../model/runtime.js';
import type { Calibration } from './calibration.js';
import { countSlices } from './counters.js';
import { compareOutputs, type Loading } from './outputs.js';
import { reviewPauses, runPilot, warmOne } from './pilot.js';
import { shuffled } from './random.js';
import { type RoundsContext, runRounds } from './rounds.js';
import { reviewSlowWarmUp } from './slow-warm-up.js';
import {
  attempt,
  inGroups,
  oneByOne,
  type SetUp,
  type Started,
  type Warm,
} from './trial-workers.js';
import type { VariantState } from './variant-state.js';

/** V8 takes its seed as a signed 32-bit number. */
const MAX_SEED = 2 ** 31 - 1;

export interface TrialContext extends RoundsContext {
  startWorker: StartWorker;
  clock: Clock;
  /** The CPUs to pin to. Each trial takes the next. */
  cpus: readonly number[];
  /** Moves the runner itself to a CPU, until the returned function is called. */
  pinRunner?(cpu: number): () => void;
  counters?: boolean;
}

/**
 * Starts a fresh worker for each of these variants, and adds a record to each that lasts. The first
 * trial is the pilot: it also compares the outputs, calibrates, and inspects each call.
 */
export async function runTrial(
  planned: PlannedCase,
  states: VariantState[],
  calibration: Calibration,
  trial: number,
  context: TrialContext,
): Promise<void> {
  const startedAt = context.clock.now();
  const drawSeed = (): number => Math.ceil(context.random() * MAX_SEED);
  const seed = drawSeed();
  const start = (some: VariantState[]): Loading[] =>
    startWorkers(some, calibration.grownHeap, context).map((one) => ({
      ...one,
      loaded: load(one, planned, calibration, calibration.sharesSeed ? seed : drawSeed()),
    }));
  const started = start(states);
  const width = (): number => (calibration.sideBySide ? Math.max(1, context.cpus.length) : 1);
  let warmed: Warm[] | 'restart';
  try {
    await Promise.all(started.map((one) => attempt(one, () => one.loaded)));
    if (trial === 0) {
      const ready = await oneByOne(started, setUp);
      const outputs = await compareOutputs(ready, planned, (one) => start([one])[0] as Loading);
      calibration.sideBySide = !outputs.mayWrite;
      warmed = await runPilot(ready, calibration, width());
    } else {
      const { minWarmUpNs, maxWarmUpNs } = calibration;
      warmed = await inGroups(await inGroups(started, width(), setUp), width(), async (one) => {
        await one.worker.call('firstCall', { keepResult: false });
        return warmOne(one, { minWarmUpNs, maxWarmUpNs });
      });
      reviewSlowWarmUp(calibration, warmed);
    }
    const preparationNs = (context.clock.now() - startedAt) / started.length;
    if (warmed !== 'restart') await measure(warmed, calibration, { trial, preparationNs }, context);
    // Variants that failed may have something to clean up too.
    for (const one of started) await attempt(one, () => tearDown(one, trial === 0));
  } finally {
    await Promise.all(started.map(({ worker }) => worker.close()));
    for (const { state, worker } of started) state.printed ||= worker.printed;
  }
  const clash = states.some(({ failure }) => failure?.mayBeClash);
  if (trial === 0 && clash && calibration.sharesSeed) {
    // They may have drawn the port or the file's name at random, and so drawn the same.
    calibration.sharesSeed = false;
    for (const state of states)
      Object.assign(state, { failure: undefined, trials: [], counts: undefined });
  } else if (warmed !== 'restart') return;
  await runTrial(
    planned,
    states.filter(({ failure }) => !failure),
    calibration,
    trial,
    context,
  );
}

function startWorkers(
  states: VariantState[],
  grownHeap: boolean,
  { startWorker, random }: TrialContext,
): Started[] {
  const needsNoTls = states.every((state) => state.needsNoTls);
  return shuffled(states, random).map((state) => {
    const { nodeOptions, place } = state.variant;
    return { state, worker: startWorker({ nodeOptions, place, grownHeap, needsNoTls }) };
  });
}

export async function load(
  { worker, state: { variant, trials } }: Started,
  { file, suiteIndex, params }: PlannedCase,
  { grownHeap }: Calibration,
  seed: number,
): Promise<void> {
  const address = { file: file.path, grownHeap, suiteIndex, params, seed };
  const { name, source, audit } = variant;
  if (audit && trials.length === 0) await worker.call('watchCode', {});
  await worker.call('load', { ...address, name, variant: name, ...source });
}

async function setUp(one: Started): Promise<SetUp> {
  return { ...one, setup: await one.worker.call('setUp', {}) };
}

async function measure(
  warmed: Warm[],
  calibration: Calibration,
  { trial, preparationNs }: { trial: number; preparationNs: number },
  context: TrialContext,
): Promise<void> {
  const { cpus, pinRunner, counters } = context;
  // Not before now, so that threads and processes started in set-up or warm-up stay unpinned.
  const cpu = cpus[trial % cpus.length];
  await oneByOne(warmed, async ({ worker, state }) => {
    if (cpu !== undefined && state.variant.pin) await worker.call('pin', { cpu });
  });
  const unpin = cpu === undefined ? undefined : pinRunner?.(cpu);
  const timed = await runRounds(warmed, calibration, context).finally(unpin);
  if (trial === 0) reviewPauses(calibration, timed);
  if (counters) await oneByOne(timed, countSlices);

  await oneByOne(timed, async ({ worker, state, setup, warm, callsPerBatch, slices, delays }) => {
    const steady = warm.steady && !worker.hasCompiled;
    state.trials.push({ setup, steady, callsPerBatch, preparationNs, slices, delays });
    if (trial === 0)
      state.inspection = await worker.call('inspect', { callNs: warm.spentNsPerCall });
  });
}

async function tearDown({ worker, state }: Started, isFirst: boolean): Promise<void> {
  const { mayHaveUsedTls } = await worker.call('tearDown', {});
  if (mayHaveUsedTls !== undefined)
    state.needsNoTls = !mayHaveUsedTls && state.needsNoTls !== false;
  if (isFirst) state.variant.audit?.(await worker.call('loadedCode', {}));
}
