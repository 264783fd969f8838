import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { requiredAddon } from '../addon.js';
import { Claim, type Request } from './claim.js';
import { LockTimeoutError, Patience } from './patience.js';
import type { Lock, LockFileOptions, TryLockFileOptions } from './types.js';

const { O_CREAT, O_NOCTTY, O_NONBLOCK, O_RDONLY, O_RDWR } = constants;

export async function lockFile(file: string | URL, options: LockFileOptions): Promise<Lock> {
  const path = toPath(file);
  const request = toRequest(options);
  const patience = new Patience(path, options);
  requiredAddon();
  for (;;) {
    const claim = new Claim(path, openFile(path, request.shared), request);
    try {
      if (!claim.tryLock()) await claim.wait(patience);
      if (claim.isCurrent()) return claim.toLock();
    } catch (error) {
      claim.close();
      throw error;
    }
    claim.close();
    await patience.wait(setImmediate);
  }
}

export async function tryLockFile(
  file: string | URL,
  options: TryLockFileOptions,
): Promise<Lock | undefined> {
  try {
    return await lockFile(file, { ...options, timeoutMs: 0 });
  } catch (error) {
    if (error instanceof LockTimeoutError) return undefined;
    throw error;
  }
}

function toPath(file: string | URL): string {
  if (file instanceof URL) return fileURLToPath(file);
  if (typeof file === 'string' && file !== '') return resolve(file);
  throw new TypeError(`Cannot lock ${inspect(file)}. Give a file's path or URL.`);
}

function toRequest({ shared = false, start = 0, length }: TryLockFileOptions): Request {
  if (typeof shared !== 'boolean') {
    throw new TypeError(`shared is ${inspect(shared)}. Give true or false.`);
  }
  if (!Number.isSafeInteger(start) || start < 0) {
    throw new RangeError(`start is ${inspect(start)}. Give a whole number of bytes, 0 or more.`);
  }
  if (length !== undefined && (!Number.isSafeInteger(length) || length < 1)) {
    throw new RangeError(
      `length is ${inspect(length)}. Give a whole number of bytes, 1 or more, or leave it out to lock to the end.`,
    );
  }
  return { shared, start, length: length ?? 0 };
}

function openFile(path: string, shared: boolean): number {
  // Without O_NONBLOCK, opening a FIFO would stop the event loop. libuv adds O_CLOEXEC.
  const flags = (shared ? O_RDONLY : O_RDWR) | O_NONBLOCK | O_NOCTTY;
  let fd: number;
  try {
    fd = openSync(path, flags | O_CREAT);
  } catch (error) {
    // With fs.protected_regular, Linux refuses O_CREAT on another user's file in a sticky folder.
    try {
      fd = openSync(path, flags);
    } catch {
      throw error;
    }
  }
  if (fstatSync(fd).isFile()) return fd;
  closeSync(fd);
  throw new Error(`Cannot lock ${path}: it is not a regular file. Name a file, or one to create.`);
}
