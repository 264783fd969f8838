import * as timers from 'node:timers/promises';

// Taken now, since user code may put fake ones in their place.
const { hrtime } = process;
export const runEventLoop = timers.setImmediate;

/** The OS's monotonic clock, which V8's profiler also reads. */
export function nowUs(): number {
  const time = hrtime();
  return time[0] * 1e6 + time[1] / 1e3;
}
