// V8's young generation is made of pages of 256 KiB. When an object does not fit in the rest of a
// page, that rest counts as used: arrays of 90 kB read as 128 kB. V8's sampling heap profiler sees
// only the objects, so it can tell when that has happened.

import type { HeapProfiler } from 'node:inspector';
import type { Work } from '@twinbench/kernel';
import { ALLOCATION } from '../../../method/metrics/tuning.js';
import { sum } from '../../../stats/descriptive.js';
import type { Timer } from '../../loops.js';
import { importLoops, type Slicer } from '../../slicer.js';

const NO_TIMER: Timer = { start() {}, stop() {}, disown() {} };
const RESET = 'twinbenchReset';

/** The bytes that were counted over this many calls, or fewer if sampling clearly shows fewer. */
export async function withoutPageEnds(
  work: Work,
  slicer: Slicer,
  calls: number,
  countedBytes: number,
): Promise<number> {
  const { minIntervalBytes, samples, samplingDeviations, minPageShare } = ALLOCATION;
  const least = minIntervalBytes[work.beforeEach ? 'withReset' : 'alone'];
  const intervalBytes = Math.ceil(Math.max(least, countedBytes / samples));
  const sampledBytes = await sampledHeapBytes(work, slicer, calls, intervalBytes);
  const share = sampledBytes / countedBytes;
  const error = samplingDeviations * Math.sqrt(intervalBytes / countedBytes);
  return share >= minPageShare && share < 1 - error ? sampledBytes : countedBytes;
}

/** It errs upwards: it includes what a function that `beforeEach` awaits allocates after its own `await`. */
async function sampledHeapBytes(
  { run, beforeEach }: Work,
  slicer: Slicer,
  calls: number,
  intervalBytes: number,
): Promise<number> {
  const { timeEach } = await importLoops('sampled');
  // V8 does not inline through a proxy, so the name stays on the stack. It must be in the source:
  // the profiler does not see a computed one.
  const reset = new Proxy(function twinbenchReset() {
    return beforeEach?.();
  }, {});
  const session = new (await import('node:inspector')).Session();
  session.connect();
  try {
    session.post('HeapProfiler.startSampling', {
      samplingInterval: intervalBytes,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await (beforeEach ? timeEach(run, reset, calls, NO_TIMER) : slicer.loops.loop(calls, NO_TIMER));
    const [runName, resetName] = [run, beforeEach].map((one) => one?.name.replace(/^bound /, ''));
    const resumed = resetName && resetName !== runName ? resetName : undefined;
    let bytes = Number.POSITIVE_INFINITY;
    // A session in its own thread answers at once.
    session.post('HeapProfiler.stopSampling', (error, reply) => {
      if (!error) bytes = outsideReset(reply.profile.head, resumed);
    });
    return bytes;
  } finally {
    session.disconnect();
  }
}

/** After an `await`, a `beforeEach` named `resumed` goes on with only Node's own frames under it. */
function outsideReset(
  { callFrame: { functionName, url }, selfSize, children }: HeapProfiler.SamplingHeapProfileNode,
  resumed: string | undefined,
): number {
  if (functionName === RESET || functionName === resumed) return 0;
  const isNodes = url === '' || url.startsWith('node:');
  return selfSize + sum(children.map((one) => outsideReset(one, isNodes ? resumed : undefined)));
}
