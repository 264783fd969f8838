import { closeSync, lstatSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../../model/usage-error.js';
import { reasonOf } from '../../system/write-file.js';
import type { Files } from './project.js';

/** Writes all of the files or none, and never over anything. */
export function writeNewFiles(dir: string, files: Files): void {
  const taken = [...files.keys()].filter((name) => isTaken(join(dir, name)));
  if (taken.length > 0) {
    throw new UsageError(
      `${dir} already has ${taken.join(', ')}. Nothing was written. Name a new or empty folder.`,
    );
  }
  const made: string[] = [];
  for (const [name, content] of files) {
    const path = join(dir, name);
    try {
      const firstNewFolder = mkdirSync(dirname(path), { recursive: true });
      if (firstNewFolder) made.push(firstNewFolder);
      const file = openSync(path, 'wx');
      made.push(path);
      closeSync(file);
      writeFileSync(path, content);
    } catch (cause) {
      for (const own of made) rmSync(own, { recursive: true, force: true });
      const { code, path: culprit = path } = cause as NodeJS.ErrnoException;
      const blocked = code === 'EEXIST' || code === 'ENOTDIR';
      const reason = blocked ? 'a file is in the way' : reasonOf(cause);
      throw new UsageError(
        `Cannot make ${culprit}: ${reason}. Nothing was written. Name a new or empty folder.`,
        { cause },
      );
    }
  }
}

/** A dangling link counts too. Any other failure shows, with its reason, when the file is written. */
function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
