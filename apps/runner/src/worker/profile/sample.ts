// Runs a warm variant under V8's CPU profiler, and under our own sampler for native code.

import { type Profiler, Session } from 'node:inspector';
import { setImmediate as runEventLoop } from 'node:timers/promises';
import { type NativeSample, startNativeSampler } from '@twinbench/host/sampler';
import type { Work } from '@twinbench/kernel';
import { PROFILE } from '../../method/profile/tuning.js';
import type { RequestOf } from '../../model/protocol.js';
import type { Sampling } from '../../model/stacks.js';
import type { Loops } from '../slicer.js';
import { watchDeoptimisations } from './deoptimisations.js';
import { readSamples } from './samples.js';
import { nowUs, SpanLog } from './span-log.js';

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

  const session = new Session();
  session.connect();
  post(session, 'Profiler.enable');
  post(session, 'Profiler.setSamplingInterval', { interval: PROFILE.intervalNs / 1e3 });
  post(session, 'Profiler.start');
  const maxSamples = Math.ceil((PROFILE.nativeRoom * durationNs) / PROFILE.intervalNs);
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
    } while (nowUs() < endUs);
  } finally {
    nativeSamples = 'stop' in native ? native.stop() : native.reason;
    ({ profile } = post(session, 'Profiler.stop') as Profiler.StopReturnType);
    session.disconnect();
  }
  const wasTimed = spans.finish(profile.endTime);
  const deoptimised = endWatch();
  const found = readSamples(profile, wasTimed, nativeSamples);
  return {
    ...found,
    nsPerCall: (1e3 * quickestUs) / callsPerBatch,
    deoptimisations: deoptimised(found.frames),
  };
}

/** A session on its own thread answers before it returns. */
function post(session: Session, method: string, params: object = {}): unknown {
  let answer: unknown;
  let failure: Error | null = null;
  session.post(method, params, (error, value) => {
    [failure, answer] = [error, value];
  });
  if (failure) throw failure;
  return answer;
}
