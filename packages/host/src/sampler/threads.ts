import { readdirSync, readFileSync } from 'node:fs';

/** This process's threads, but for that of V8's profiler, which is no part of the work. */
export function threadsToSample(): Int32Array {
  const threads = readOr([], () => readdirSync('/proc/self/task')).filter((id) => {
    const name = readOr('', () => readFileSync(`/proc/self/task/${id}/comm`, 'utf8'));
    return !name.startsWith('v8:ProfEvntProc');
  });
  return Int32Array.from(threads, Number);
}

// A thread may end at any time, and the addon reports a missing /proc.
function readOr<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
