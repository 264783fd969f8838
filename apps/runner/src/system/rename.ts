import { renameSync } from 'node:fs';

const HELD = ['EACCES', 'EBUSY', 'EPERM'];
const PAUSES_MS = [1, 4, 16, 64, 256, 1_024, 2_048];

/** Windows refuses a rename while a virus scanner, an indexer or a reader has either file open. */
export function renameWhenFree(from: string, to: string): void {
  for (const pauseMs of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  renameSync(from, to);
}
