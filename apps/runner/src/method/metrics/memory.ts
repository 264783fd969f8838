import { MEMORY_CALLS, METRICS } from '../../model/metrics.js';
import { type Worker, WorkerFailure } from '../../model/runtime.js';
import { max, min } from '../../stats/descriptive.js';
import { findGrowth } from './growth.js';
import {
  addressOf,
  type Entrant,
  inWorker,
  type Metric,
  type Trial,
  Unavailable,
} from './metric.js';
import { MEMORY } from './tuning.js';

const LAUNCH = { plain: true, steadyCollector: true };
const MAY_BE_LOW =
  'Its peak may be higher: its child processes ended before they could be read. A quieter machine helps.';

interface Peak {
  value: number;
  atImport: number;
  fastestNs: number;
  hasLostChild: boolean;
  unseenBytes: number;
}

export const memory: Metric = {
  resolution: MEMORY.resolutionBytes,
  async begin(trial) {
    const calls = await callsFor(trial);
    const worker = trial.startWorker({ ...LAUNCH, needsNoTls: trial.needsNoTls });
    const empty = await worker
      .call('standBy', { metric: 'memory' })
      .then(() => readPeak(worker, calls))
      .finally(() => worker.close());

    const once = (entrant: Entrant, seeksGrowth: boolean): Promise<Peak> =>
      inWorker(entrant, trial, LAUNCH, async (worker) => {
        await worker.call('standBy', { metric: 'memory', address: addressOf(entrant, trial) });
        const peak = await readPeak(worker, calls);
        const { warnings } = entrant.timed;
        if (seeksGrowth && !warnings.some(({ code }) => code === 'growing')) {
          const message = await findGrowth(worker, peak.fastestNs);
          if (message) warnings.push({ code: 'growing', message });
        }
        return peak;
      });

    return async (entrant) => {
      const { peak, isSure } = await highestPeak((isFirst) =>
        once(entrant, isFirst && trial.isFirst),
      );
      const own = Math.max(0, peak.value - empty.value);
      const imported = Math.max(0, peak.atImport - empty.atImport);
      return {
        value: own,
        atImport: Math.min(own, imported),
        calls,
        ...(!isSure && { note: MAY_BE_LOW }),
      };
    };
  },
};

/** To miss a child's peak can only lower a reading, so the highest of several is the true one. */
export async function highestPeak(
  read: (isFirst: boolean) => Promise<Peak>,
): Promise<{ peak: Peak; isSure: boolean }> {
  let peak = await read(true);
  let ceiling = peak.value + peak.unseenBytes;
  const isSure = (): boolean =>
    ceiling - peak.value <= Math.max(METRICS.memory.floor, MEMORY.maxUnseenShare * peak.value);
  const least = peak.hasLostChild ? MEMORY.rereadings : 0;
  for (let done = 0; done < (isSure() ? least : MEMORY.maxRereadings); done++) {
    const again = await read(false);
    ceiling = Math.min(ceiling, again.value + again.unseenBytes);
    if (again.value > peak.value) peak = again;
  }
  return { peak, isSure: isSure() };
}

/** The same for all of a case's variants. Powers of ten keep it the same from run to run. */
async function callsFor(trial: Trial): Promise<number> {
  for (const one of trial.entrants) one.coldCallNs ??= await timeColdCall(one, trial);
  const slowestNs = max(trial.entrants.map(({ coldCallNs = 0 }) => coldCallNs));
  let calls = MEMORY_CALLS;
  while (calls > 1 && calls * slowestNs > MEMORY.maxNs) calls /= 10;
  return calls;
}

function timeColdCall(entrant: Entrant, trial: Trial): Promise<number> {
  return inWorker(entrant, trial, LAUNCH, async (worker) => {
    await worker.call('standBy', { metric: 'memory', address: addressOf(entrant, trial) });
    await worker.call('importSuite', {});
    const times: number[] = [];
    // The first call has no `beforeEach` of its own in it, and may compile.
    await worker.call('makeCalls', { calls: 1 });
    while (times.length < MEMORY.timedCalls)
      times.push((await worker.call('makeCalls', { calls: 1 })).fastestNs);
    return min(times);
  }).catch((error) => {
    // It fails again in its trial, which says why.
    if (error instanceof WorkerFailure) return 0;
    throw error;
  });
}

async function readPeak(worker: Worker, calls: number): Promise<Peak> {
  const watch = worker.watchMemory?.();
  if (!watch)
    throw new Unavailable(
      "It is read from Linux's /proc, which this machine does not have in full.",
    );
  try {
    await worker.call('importSuite', {});
    const atImport = watch.riseBytes();
    const { fastestNs } = await worker.call('makeCalls', { calls });
    const value = watch.riseBytes();
    return {
      value,
      atImport,
      fastestNs,
      hasLostChild: watch.hasLostChild(),
      unseenBytes: watch.unseenBytes(),
    };
  } finally {
    watch.stop();
  }
}
