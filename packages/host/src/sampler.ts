import { optionalAddon, type Recording } from './addon.js';
import { analyse } from './sampler/analyse.js';
import { SLOT_BYTES } from './sampler/slots.js';
import { threadsToSample } from './sampler/threads.js';
import type { NativeSample, NativeSampler } from './sampler/types.js';

export { demangle } from './demangle/demangle.js';
export type { NativeFrame, NativeSample, NativeSampler } from './sampler/types.js';

// Their slots must fit in one ArrayBuffer, of under 4 GiB on Node 20.
const MAX_SAMPLES = 100_000;

/**
 * Takes a native stack with each sample of V8's CPU profiler, which must be running on this thread.
 * It keeps the first `maxSamples`, at 16 KiB each, and up to as many from other threads.
 */
export function startNativeSampler(options: {
  maxSamples: number;
}): NativeSampler | { reason: string } {
  const { maxSamples } = options;
  if (!Number.isInteger(maxSamples) || maxSamples < 1 || maxSamples > MAX_SAMPLES) {
    throw new RangeError(
      `maxSamples is ${maxSamples}. Give a whole number from 1 to ${MAX_SAMPLES}.`,
    );
  }
  if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch)) {
    return { reason: 'native stacks need Linux on x64 or arm64' };
  }
  const addon = optionalAddon()?.sampler;
  if (!addon) return { reason: 'native stacks need the addon of @twinbench/host' };

  const slots = new ArrayBuffer(2 * maxSamples * SLOT_BYTES);
  const reason = addon.start(slots, threadsToSample());
  if (reason !== undefined) return { reason };
  let stopped: Recording | undefined;
  return {
    stop(): () => NativeSample[] {
      stopped ??= addon.stop();
      const recording = stopped;
      return () => analyse(slots, recording, addon);
    },
  };
}
