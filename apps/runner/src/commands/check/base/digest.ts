import { createHash } from 'node:crypto';
import { closeSync, openSync, readlinkSync, readSync } from 'node:fs';
import { join, sep } from 'node:path';
import { walk } from './walk.js';

const CHUNK_BYTES = 2 ** 20;
const LEFT_OUT = ['.git', '.twinbench', 'node_modules'];

/** As long as a commit's id, for readers of a result that expect one. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 40);
}

/** Of the names and contents of a project's own files. `onBytes` sees them as they are read. */
export function digestOfFolder(
  root: string,
  onBytes?: (path: string, bytes: Buffer) => void,
): string {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const contentOf = (path: string): string => {
    const hash = createHash('sha256');
    const fd = openSync(join(root, path), 'r');
    try {
      for (let length = readSync(fd, buffer); length > 0; length = readSync(fd, buffer)) {
        hash.update(buffer.subarray(0, length));
        onBytes?.(path, buffer.subarray(0, length));
      }
    } finally {
      closeSync(fd);
    }
    return hash.digest('hex');
  };
  const files: string[] = [];
  walk(root, (path, entry) => {
    if (LEFT_OUT.includes(entry.name)) return false;
    const name = path.replaceAll(sep, '/');
    if (entry.isFile()) files.push(name, contentOf(path));
    if (entry.isSymbolicLink()) files.push(name, readlinkSync(join(root, path)));
    return true;
  });
  return digestOf(files);
}
