import {
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  realpathSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import type { Patience } from './patience.js';
import { isSameFile } from './same-file.js';

const { O_CREAT, O_EXCL, O_NOCTTY, O_NOFOLLOW, O_NONBLOCK, O_RDWR } = constants;
const FLAGS = O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;
const EVERYONE = 0o666;
const UNSAFE = 'TWINBENCH_LOCK_UNSAFE';

// A new file has its creator's umask until the creator's next system call.
const RETRY_PAUSES_MS = [1, 4, 16, 64, 256, 1024];

export function mutexPath(name: string, dir: string | undefined): string {
  if (typeof name !== 'string' || !/^[\w.-]{1,100}$/.test(name)) {
    throw new TypeError(
      `${inspect(name)} cannot name a mutex. Use 1 to 100 ASCII letters, digits, ".", "_" or "-".`,
    );
  }
  if (dir !== undefined && (typeof dir !== 'string' || dir === '')) {
    throw new TypeError(`dir is ${inspect(dir)}. Give a folder's path, or leave it out.`);
  }
  return join(dir === undefined ? machineFolder() : resolve(dir), `twinbench-${name}.lock`);
}

// Not a folder of our own: whoever made it first could remove the other users' files from it.
function machineFolder(): string {
  if (process.platform === 'win32') return process.env.PUBLIC ?? 'C:\\Users\\Public';
  return realpathSync('/tmp');
}

/** Opens or creates a file that every user can lock, in a folder where any could plant a trap. */
export async function openMutexFile(path: string, patience: Patience): Promise<number> {
  const folder = resolve(path, '..');
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw refusal(folder, 'a symbolic link');
  }
  mkdirSync(folder, { recursive: true });
  for (let attempt = 0; ; attempt++) {
    try {
      return openOnce(path);
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      if (code === undefined || code === UNSAFE) throw cause;
      const pauseMs = RETRY_PAUSES_MS[attempt];
      if (pauseMs === undefined || !['EACCES', 'EEXIST', 'ELOOP', 'ENOENT'].includes(code)) {
        const advice = 'Every user of the mutex must be able to create, read and write that file.';
        throw Object.assign(new Error(`Cannot open the mutex: ${message}. ${advice}`, { cause }), {
          code,
        });
      }
      await patience.pause(pauseMs);
    }
  }
}

function openOnce(path: string): number {
  // Looking first keeps us from so much as opening a FIFO or a device. O_CREAT is only for a new
  // file, because fs.protected_regular refuses it on another user's.
  const exists = checkedEntry(path) !== undefined;
  const fd = openSync(path, exists ? FLAGS : FLAGS | O_CREAT | O_EXCL, EVERYONE);
  try {
    // The name may have been swapped between the look and the opening.
    const open = fstatSync(fd, { bigint: true });
    const named = checkedEntry(path);
    if (!isSameFile(named, open)) {
      throw Object.assign(new Error(`${path} keeps being replaced`), { code: 'ENOENT' });
    }
    // Not only when new: a creator may have been killed before it got here.
    if (open.size === 0n && Number(open.uid) === process.geteuid?.()) fchmodSync(fd, EVERYONE);
    return fd;
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}

function checkedEntry(path: string): BigIntStats | undefined {
  const entry = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  if (!entry) return undefined;
  if (entry.isSymbolicLink()) throw refusal(path, 'a symbolic link');
  if (entry.isFIFO()) throw refusal(path, 'a FIFO');
  if (!entry.isFile()) throw refusal(path, 'not a regular file');
  if (entry.nlink > 1n) throw refusal(path, 'a hard link');
  return entry;
}

function refusal(path: string, kind: string): Error {
  const message = `Refusing to use ${path} for a mutex: it is ${kind}, which another user may have planted. See who made it, and have it removed.`;
  return Object.assign(new Error(message), { code: UNSAFE });
}
