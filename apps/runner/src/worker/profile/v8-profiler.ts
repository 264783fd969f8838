// Starts V8's CPU profiler as it is imported, which a profiled worker does before anything else.
// A profiler that starts after the warm-up does not learn of all the code compiled until then: on
// Node 20, of loops compiled while they ran. It gives their time to their callers.

import { type Profiler, Session } from 'node:inspector';
import { isMainThread } from 'node:worker_threads';
import { PROFILE } from '../../method/profile/tuning.js';
// This too must be loaded before the user's code.
import './real-time.js';

// The variant's own threads and child processes inherit the option that imports this.
process.execArgv = process.execArgv.filter((option) => option !== `--import=${import.meta.url}`);
const running = isMainThread ? start() : undefined;

/**
 * V8 lists native functions only as a profiler starts, so those of an addon are missing. It lists
 * them to every profiler that is running.
 */
export function listNativeFunctions(): void {
  stop(start());
}

export function stopProfiler(): Profiler.Profile {
  return stop(running as Session);
}

function start(): Session {
  const session = new Session();
  session.connect();
  post(session, 'Profiler.enable');
  post(session, 'Profiler.setSamplingInterval', { interval: PROFILE.intervalNs / 1e3 });
  post(session, 'Profiler.start');
  return session;
}

function stop(session: Session): Profiler.Profile {
  const { profile } = post(session, 'Profiler.stop') as Profiler.StopReturnType;
  session.disconnect();
  return profile;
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
