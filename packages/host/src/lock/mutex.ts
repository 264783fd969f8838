import { inspect } from 'node:util';
import { requiredAddon } from '../addon.js';
import { Claim, type Request } from './claim.js';
import { mutexPath, openMutexFile } from './mutex-file.js';
import { clearNote, NOTE_BYTES, readNote, writeNote } from './note.js';
import { Patience } from './patience.js';
import type { Lock, LockHolder, LockMutexOptions } from './types.js';

// The note stays outside, because Windows lets no one else read locked bytes.
const REQUEST: Request = { shared: false, start: NOTE_BYTES, length: 0 };

// Of two runs that start together, the loser may look before the winner has written its note.
const NOTE_GRACE_MS = 50;

export async function lockMutex(name: string, options: LockMutexOptions): Promise<Lock> {
  let { label, onWait } = options;
  if (label !== undefined && typeof label !== 'string') {
    throw new TypeError(`label is ${inspect(label)}. Give a string.`);
  }
  if (onWait !== undefined && typeof onWait !== 'function') {
    throw new TypeError(`onWait is ${inspect(onWait)}. Give a function.`);
  }
  const path = mutexPath(name, options.dir);
  const patience = new Patience(`The mutex "${name}" (${path})`, options);
  requiredAddon();
  for (;;) {
    const fd = await openMutexFile(path, patience);
    const claim = new Claim(path, fd, REQUEST);
    try {
      if (!claim.tryLock()) {
        if (patience.waits) onWait?.(await findHolder(fd, patience));
        onWait = undefined;
        if (!claim.tryLock()) await claim.wait(patience);
      }
      if (claim.isCurrent()) {
        writeNote(fd, label);
        return claim.toLock(() => clearNote(fd));
      }
    } catch (error) {
      claim.close();
      throw error;
    }
    claim.close();
    await patience.wait(setImmediate);
  }
}

async function findHolder(fd: number, patience: Patience): Promise<LockHolder> {
  const holder = readNote(fd);
  if (holder.pid !== undefined) return holder;
  await patience.pause(NOTE_GRACE_MS);
  return readNote(fd);
}
