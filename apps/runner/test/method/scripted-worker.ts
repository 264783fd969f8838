import { manualClock } from '@twinbench/clock';
import { CaseTrials } from '../../dist/method/case.js';
import { seededRandom } from '../../dist/method/random.js';
import { WorkerFailure } from '../../dist/model/runtime.js';

export const US = 1e3;
export const MS = 1e6;
export const SECOND = 1e9;

const START_UP_NS = 50 * MS;
const YOUNG_BYTES = { least: 2 ** 20, most: 2 ** 24 };

/**
 * One process. `call` and `ageNs` count from its start, and `nowNs` from the case's. `counted`
 * numbers the calls that are in no warm-up or lead-in.
 */
export function scriptedWorker(scripts, world) {
  const { clock, log, resolutionNs, overheadNs, machine } = world;
  const moment = { call: 0, ageNs: 0, nowNs: 0, trial: world.trial, youngBytes: YOUNG_BYTES.least };
  const read = () => Math.floor(clock.now() / resolutionNs) * resolutionNs;
  let name: string;
  let script: {
    cost?;
    totalNs?;
    fail?;
    inspection?;
    allocates?;
    timesEachCall?;
    writes?;
    compilesAt?;
    busyUntilNs?;
    queuedShare?;
  };
  const usage = { cpuNs: 0, queuedNs: 0, endedCpuNs: 0 };
  let watchedFrom = 0;
  let hasCompiled = false;

  let countedCalls = 0;

  function batch(calls, isCounted = false) {
    const startedAt = read();
    const step = script.totalNs ? calls : 1;
    for (let left = calls; left > 0; left -= step) {
      moment.nowNs = clock.now();
      moment.counted = isCounted ? countedCalls++ : undefined;
      const ownNs = script.totalNs
        ? script.totalNs(moment.call + step) - script.totalNs(moment.call)
        : script.cost(moment);
      const ns = ownNs + step * overheadNs;
      moment.call += step;
      moment.ageNs += ns;
      clock.advance(ns);
    }
    if (script.allocates) {
      const doublings = Math.floor(moment.ageNs / script.allocates.doublesEveryNs);
      const grown = Math.min(YOUNG_BYTES.most, YOUNG_BYTES.least * 2 ** doublings);
      moment.youngBytes = Math.max(moment.youngBytes, grown);
    }
    const { reportedNs = 0, unreportedNs = 0 } = machine?.(read() - startedAt) ?? {};
    clock.advance(unreportedNs);
    const ownNs = read() - startedAt;
    clock.advance(reportedNs);
    return { ownNs, reportedNs };
  }

  const replies = {
    load({ variant, grownHeap }) {
      name = variant;
      if (grownHeap) moment.youngBytes = YOUNG_BYTES.most;
      const given = scripts[name];
      script = typeof given === 'function' ? { cost: given } : given;
      clock.advance(START_UP_NS);
    },
    setUp: () => ({
      times: { totalNs: 0 },
      clock: { source: 'manual', resolutionNs },
      timesEachCall: script.timesEachCall ?? false,
      repeats: 1,
    }),
    firstCall() {
      batch(1);
      return { mayWrite: script.writes ?? false };
    },
    watchCompiler({ on }) {
      if (on) watchedFrom = moment.call;
      hasCompiled =
        !on && !!script.compilesAt?.some((call) => call >= watchedFrom && call < moment.call);
    },
    checkOutput: () => ({}),
    slice({ callsPerBatch, batches, durationNs, leadIn, warmingUp }) {
      for (let left = leadIn; left > 0; left--) batch(callsPerBatch);
      const slice = { batchesNs: [], spentNs: 0, elapsedNs: 0 };
      do {
        const { ownNs, reportedNs } = batch(callsPerBatch, !warmingUp);
        slice.batchesNs.push(ownNs);
        slice.spentNs += ownNs;
        slice.elapsedNs += ownNs + reportedNs;
      } while (slice.spentNs < durationNs || slice.batchesNs.length < batches);
      if (script.queuedShare !== undefined) {
        slice.waitedNs = slice.spentNs;
        usage.queuedNs += script.queuedShare * slice.spentNs;
      }
      usage.cpuNs += slice.spentNs;
      world.busyNs += slice.spentNs * (1 + world.foreignCpus);
      return { ...slice, overheadNsPerCall: overheadNs, youngBytes: moment.youngBytes };
    },
    tearDown: () => ({ mayHaveUsedTls: false }),
    count: () => ({ counted: {}, missing: {} }),
    inspect: () => ({ heapBytesPerCall: 0, ...script.inspection }),
  };

  world.open++;
  return {
    get hasCompiled() {
      return hasCompiled;
    },
    readUsage() {
      const runnable = moment.ageNs < script.busyUntilNs ? 1 : 0;
      usage.cpuNs += runnable * 10 * MS;
      return { ...usage, runnable };
    },
    async call(method, request) {
      const failure = script?.fail?.(method, moment);
      if (failure) throw new WorkerFailure(failure);
      const reply = replies[method]?.(request);
      log.push({ name, trial: moment.trial, method, request });
      return reply;
    },
    async close() {
      world.open--;
    },
  };
}

/**
 * Measures a case with the real method, in manual time. Each variant is a function that gives one
 * call's cost in nanoseconds, or `{ cost, fail, inspection }`. The first is the baseline.
 * `is` adds to its description, such as a backend.
 * In place of `cost`, `totalNs(n)` gives that of a worker's first n calls, a whole batch at a time.
 * `compilesAt` lists the calls that compile a WASM function, and `writes` says that it writes a file.
 * Its background thread works until the age `busyUntilNs`. With `queuedShare`, it waits for threads
 * that spend this share of the time in the run queue, while other programs keep `foreignCpus` busy.
 * With `allocates: { doublesEveryNs }`, its young generation grows as V8's would.
 *
 * The option `machine` is given each batch's length, and says how long the machine held it up:
 * `reportedNs`, of which the scheduler knows, and `unreportedNs`, which looks like the variant's own.
 */
export async function measureScripted(scripts, options = {}) {
  const {
    seed = 1,
    resolutionNs = 1,
    overheadNs = 0,
    machine,
    foreignCpus = 0,
    ...context
  } = options;
  const clock = manualClock();
  const world = { clock, resolutionNs, overheadNs, machine, log: [], trial: 0, open: 0 };
  Object.assign(world, { foreignCpus, busyNs: 0 });
  const progress = [];
  const names = Object.keys(scripts);
  const planned = {
    file: { path: 'scripted', label: 'scripted' },
    suiteIndex: 0,
    suite: 'scripted',
    params: {},
    baseline: names[0],
    variants: names.map((name) => ({ name, nodeOptions: [], pin: true, ...scripts[name].is })),
  };
  const { budgetNs = 10 * SECOND } = context;
  const { result } = await new CaseTrials(planned, {
    startWorker: () => scriptedWorker(scripts, world),
    clock,
    cpus: [0, 1],
    readBusyNs: () => world.busyNs,
    random: seededRandom(seed),
    budgetNs,
    threshold: 0.02,
    alpha: 0.01,
    onTrial(done) {
      world.trial = done;
      progress.push(done);
    },
    ...context,
  }).runUntil(budgetNs);
  return {
    result,
    variants: Object.fromEntries(result.variants.map((variant) => [variant.name, variant])),
    trials: world.trial,
    usedNs: clock.now(),
    progress,
    log: world.log,
    workersLeftOpen: world.open,
  };
}
