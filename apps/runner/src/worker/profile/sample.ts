// Runs a warm variant under V8's CPU profiler, and under our own sampler for native code.

import type { Profiler } from 'node:inspector';
import { type NativeSample, startNativeSampler } from '@twinbench/host/sampler';
import type { Work } from '@twinbench/kernel';
import { PROFILE } from '../../method/profile/tuning.js';
import type { RequestOf } from '../../model/protocol.js';
import type { Sampling } from '../../model/stacks.js';
import type { Loops } from '../slicer.js';
import { watchDeoptimisations } from './deoptimisations.js';
import { nowUs, runEventLoop } from './real-time.js';
import { readSamples } from './samples.js';
import { SpanLog } from './span-log.js';
import { listNativeFunctions, stopProfiler } from './v8-profiler.js';

export async function sample(
  { run, beforeEach }: Work,
  loops: Loops,
  { callsPerBatch, durationNs }: RequestOf<'sample'>,
): Promise<Sampling> {
  const spans = new SpanLog();
  // A frame of ours, by which the samples in it are known and left out.
  const untimed = (): unknown => beforeEach?.();
  const batch = (): Promise<void> =>
    beforeEach
      ? loops.timeEach(run, untimed, callsPerBatch, spans)
      : loops.timeTogether(run, callsPerBatch, spans);

  listNativeFunctions();
  const dueSamples = Math.ceil((PROFILE.nativeRoom * durationNs) / PROFILE.intervalNs);
  const maxSamples = Math.min(dueSamples, PROFILE.maxNativeSamples);
  const native = startNativeSampler({ maxSamples });
  const endWatch = watchDeoptimisations();
  let batches = 0;
  let quickestUs = Number.POSITIVE_INFINITY;
  let nativeSamples: (() => NativeSample[]) | string;
  let profile: Profiler.Profile;
  try {
    const endUs = nowUs() + durationNs / 1e3;
    do {
      spans.timedUs = 0;
      await batch();
      quickestUs = Math.min(quickestUs, spans.timedUs);
      // As at the end of a slice, so that finalizers run.
      if (++batches % PROFILE.batchesPerSlice === 0) await runEventLoop();
      // Samples are of whole calls, so a long one is not begun just before the end.
    } while (nowUs() + quickestUs / 2 < endUs);
  } finally {
    nativeSamples = 'stop' in native ? native.stop() : native.reason;
    profile = stopProfiler();
  }
  const wasTimed = spans.finish(profile.endTime);
  const deoptimised = endWatch();
  const nsPerCall = (1e3 * quickestUs) / callsPerBatch;
  const found = readSamples(profile, wasTimed, nativeSamples, {
    hasNoSource: /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(run)),
    nsPerCall,
  });
  return {
    ...found,
    nsPerCall,
    deoptimisations: deoptimised(found.frames),
  };
}
