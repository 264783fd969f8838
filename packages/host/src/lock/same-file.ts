import type { BigIntStats } from 'node:fs';

/**
 * Whether a path still names the file that was opened by it. On Windows, Node 22.12 to 22.16 and
 * 24.0 to 24.1 give one volume different numbers by path and by descriptor. A file's own number
 * is enough there, since a replacement is on the same volume.
 */
export function isSameFile(named: BigIntStats | undefined, open: BigIntStats): boolean {
  return named?.ino === open.ino && (process.platform === 'win32' || named.dev === open.dev);
}
