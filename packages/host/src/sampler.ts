import { optionalAddon, type Recording } from './addon.js';
import { analyse } from './sampler/analyse.js';
import { SLOT_BYTES } from './sampler/slots.js';
import { threadsToSample } from './sampler/threads.js';
import type { NativeSample, NativeSampler } from './sampler/types.js';

export { demangle } from './demangle/demangle.js';
export type { NativeFrame, NativeSample, NativeSampler } from './sampler/types.js';

/**
 * Takes a native stack with each sample of V8's CPU profiler, which must be running on this thread.
 * It keeps the first `maxSamples`, at 16 to 64 KiB each, and up to as many from other threads.
 */
export function startNativeSampler(options: {
  maxSamples: number;
}): NativeSampler | { reason: string } {
  const { maxSamples } = options;
  if (!Number.isInteger(maxSamples) || maxSamples < 1) {
    throw new RangeError(`maxSamples is ${maxSamples}. Give a whole number above 0.`);
  }
  if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch)) {
    return { reason: 'native stacks need Linux on x64 or arm64' };
  }
  const addon = optionalAddon()?.sampler;
  if (!addon) return { reason: 'native stacks need the addon of @twinbench/host' };

  let slots: SharedArrayBuffer;
  try {
    // V8 would answer a plain ArrayBuffer of this size with a full collection, inside the profile.
    slots = new SharedArrayBuffer(2 * maxSamples * SLOT_BYTES);
  } catch {
    return { reason: `there is no memory for ${maxSamples} native stacks` };
  }
  const reason = addon.start(new Float64Array(slots), threadsToSample());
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
