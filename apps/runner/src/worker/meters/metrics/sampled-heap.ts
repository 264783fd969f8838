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

/**
 * What these calls allocate on the heap. It errs upwards: what a `beforeEach` allocates after an
 * `await` is included. `expectedBytes` sets how often to sample.
 */
export async function sampledHeapBytes(
  { run, beforeEach }: Work,
  slicer: Slicer,
  calls: number,
  expectedBytes: number,
): Promise<number> {
  const { timeEach } = await importLoops('sampled');
  // V8 does not inline through a proxy, so the name stays on the stack.
  const reset = new Proxy({ [RESET]: () => beforeEach?.() }[RESET], {});
  const session = new (await import('node:inspector')).Session();
  session.connect();
  try {
    session.post('HeapProfiler.startSampling', {
      samplingInterval: Math.ceil(
        Math.max(ALLOCATION.minIntervalBytes, expectedBytes / ALLOCATION.samples),
      ),
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await (beforeEach ? timeEach(run, reset, calls, NO_TIMER) : slicer.loops.loop(calls, NO_TIMER));
    let bytes = Number.POSITIVE_INFINITY;
    // A session in its own thread answers at once.
    session.post('HeapProfiler.stopSampling', (error, reply) => {
      if (!error) bytes = outsideReset(reply.profile.head);
    });
    return bytes;
  } finally {
    session.disconnect();
  }
}

function outsideReset({
  callFrame,
  selfSize,
  children,
}: HeapProfiler.SamplingHeapProfileNode): number {
  return callFrame.functionName === RESET ? 0 : selfSize + sum(children.map(outsideReset));
}
