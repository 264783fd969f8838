import { Session } from 'node:inspector/promises';
import { startNativeSampler } from '../../dist/sampler.js';

export { startNativeSampler };

export async function startV8() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 200 });
  await session.post('Profiler.start');
  return async () => {
    const { profile } = await session.post('Profiler.stop');
    session.disconnect();
    return profile;
  };
}

/** Runs `work` for an amount of CPU time, so that a busy machine gives no fewer samples. */
export async function profile(work, { cpuMs = 250, maxSamples = 3000, beforeAnalysis } = {}) {
  const stopV8 = await startV8();
  const sampler = startNativeSampler({ maxSamples });
  if ('reason' in sampler) throw new Error(sampler.reason);
  const start = process.cpuUsage();
  while (process.cpuUsage(start).user < 1000 * cpuMs) await work();
  const analyse = sampler.stop();
  const v8 = await stopV8();
  beforeAnalysis?.();
  return { samples: analyse(), v8 };
}
