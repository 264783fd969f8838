import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';
import type { Supervisor } from '../../../system/processes/supervisor.js';
import { reasonOf } from '../../../system/write-file.js';
import { isInside } from '../paths.js';

// File systems allow a name of 255 bytes.
const MAX_NAME_LENGTH = 200;

/** A check's temporary folders. The supervisor runs commands in them, and removes them at the end. */
export interface Scratch {
  /** Where the base is checked out. */
  base: string;
  /** For the temporary files of the commands that prepare it. */
  temp: string;
  supervisor: Supervisor;
}

/**
 * A worker keeps its files' paths on its heap, and their length shifts the addresses of later
 * objects, which can change timings. So the base's path is padded to the working tree's length.
 */
export function paddedPath(folder: string, name: string, tree: string): string {
  return join(folder, name.padEnd(Math.min(MAX_NAME_LENGTH, tree.length - folder.length - 1), '_'));
}

export function makeScratch(tree: string, supervisor: Supervisor): Scratch {
  try {
    const folder = supervisor.makeFolder();
    if (isInside(folder, tree))
      throw new Error('it is inside the working tree, whose packages the base would load');
    const [base, temp] = [paddedPath(folder, 'base', tree), join(folder, 'tmp')];
    for (const made of [base, temp]) mkdirSync(made);
    return { base, temp, supervisor };
  } catch (error) {
    throw new UsageError(
      `Cannot check the base out in ${tmpdir()}: ${reasonOf(error)}. Set TMPDIR (TEMP on Windows) to another folder.`,
    );
  }
}
