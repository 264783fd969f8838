// Every benchmark worker imports this package and none takes a lock, so the code loads on first use.

import type { Lock, LockFileOptions, LockMutexOptions, TryLockFileOptions } from './lock/types.js';

/** Waits for an advisory lock on a file, which is created if need be and never removed. */
export async function lockFile(path: string | URL, options: LockFileOptions = {}): Promise<Lock> {
  return (await import('./lock/file.js')).lockFile(path, options);
}

/** Like `lockFile`, but gives `undefined` where that would wait. */
export async function tryLockFile(
  path: string | URL,
  options: TryLockFileOptions = {},
): Promise<Lock | undefined> {
  return (await import('./lock/file.js')).tryLockFile(path, options);
}

/** Waits for a mutex that all processes and users of this machine share. It is not reentrant. */
export async function lockMutex(name: string, options: LockMutexOptions = {}): Promise<Lock> {
  return (await import('./lock/mutex.js')).lockMutex(name, options);
}
