// What the pilot asks of a call once its timing is over.

import type { Work } from '@twinbench/kernel';
import { PILOT, PROBES } from '../../method/tuning.js';
import type { Handlers } from '../../model/protocol.js';
import type { Slicer } from '../slicer.js';
import { heapBytesPerCall } from './heap.js';
import { readResult, sequenceIn } from './lazy-result.js';
import { watchInput } from './used-input.js';

/** To be called before the first call. What it gives is called after that, with the result. */
export function prepareInspection(
  work: Work,
): (returned: unknown, slicer: Slicer) => Handlers['inspect'] {
  const afterFirstCall = watchInput(work);
  return (returned, slicer) => {
    const findUsedInput = afterFirstCall(returned);
    const returnsNothing = returned === undefined;
    const mayBeLazy = !work.output && sequenceIn(returned) !== undefined;
    return async ({ callNs }) => {
      const calls = Math.ceil(PILOT.heapSampleNs / callNs);
      const isQuick = callNs < PROBES.limitMs * 1e6;
      return {
        heapBytesPerCall: await heapBytesPerCall(work, slicer, calls),
        usedInput: await findUsedInput(),
        unread: mayBeLazy ? await readResult(work) : undefined,
        losesWork:
          returnsNothing && isQuick && (await (await import('./removed-work.js')).losesWork(work)),
      };
    };
  };
}
