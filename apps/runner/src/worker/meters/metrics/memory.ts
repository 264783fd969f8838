// The worker's side of `memory`. The parent reads the peak, since a child's ends with the child.

import { setImmediate } from 'node:timers/promises';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Clock } from '@twinbench/clock/basic';
import type { Handlers, Retained } from '../../../model/protocol.js';
import type { FirstUse } from './first-use.js';

// Taken now, since user code may put fake timers in its place.
const runEventLoop = setImmediate;
const CALLS_A_TURN = 10;

export function memoryHandlers(
  use: FirstUse,
  clock: Clock,
): Pick<Handlers, 'importSuite' | 'makeCalls' | 'retained'> {
  let made = 0;
  return {
    importSuite: () => use.importSuite(),
    async makeCalls({ calls }) {
      if (made === 0) await use.setUp();
      let fastestNs = Number.MAX_VALUE;
      for (let left = calls; left > 0; left--) {
        const startedAt = clock.now();
        await (made === 0 ? use.call() : use.callAgain());
        fastestNs = Math.min(fastestNs, clock.now() - startedAt);
        // An addon's finalizers run only from the event loop.
        if (++made % CALLS_A_TURN === 0) await runEventLoop();
      }
      return { fastestNs };
    },
    retained,
  };
}

let collect: (() => void) | undefined;

async function retained(): Promise<Retained> {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  // The second frees what the finalizers of the first let go.
  collect();
  await runEventLoop();
  collect();
  const heap = getHeapStatistics();
  return {
    heapBytes: heap.used_heap_size + heap.external_memory,
    nativeBytes: process.memoryUsage.rss() - heap.total_physical_size,
  };
}
