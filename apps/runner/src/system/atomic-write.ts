import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { renameWhenFree } from './rename.js';

/**
 * Replaces a file whole or not at all. write-file-atomic does not check how much it wrote, so on a
 * full disk it puts half a file in place of a whole one.
 */
export function writeAtomically(path: string, text: string | Iterable<string>): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  try {
    const fd = openSync(partial, 'w');
    try {
      for (const piece of typeof text === 'string' ? [text] : text) writeFileSync(fd, piece);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    if (exists) chmodSync(partial, statSync(target).mode);
    renameWhenFree(partial, target);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}
