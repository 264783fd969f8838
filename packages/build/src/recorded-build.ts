// Builds from `native/` keep their own record of what is up to date, because a task runner's cache
// cannot see that a compiler was installed or replaced.

import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SetupError } from './build-error.js';
import { digest, digestFiles, digestFolder } from './sources.js';

export type NativeOutcome =
  { status: 'built' | 'up-to-date' } | { status: 'skipped'; reason: string };

export interface Recipe {
  /** The compiler's name and version. */
  compiler: string;
  flags: string[];
  /** Whatever else decides the output. Only a digest is kept, since it may hold paths. */
  settings: unknown;
  /** Gives the files that it read, system headers aside, as far as it can tell. */
  compile(output: string): string[];
}

interface BuildRecord {
  compiler?: string;
  flags?: string[];
  sources?: string;
  /** Headers from outside `native/` that the compiler read, and their digest. */
  outside?: { files: string[]; digest: string };
  recipe?: string;
  skipped?: string;
  failed?: true;
}

/** Makes `output` unless it is up to date. `build.json` beside it tells the loader what happened. */
export async function buildRecorded(
  dir: string,
  output: string,
  how: Recipe | { missing: string },
): Promise<NativeOutcome> {
  const recordFile = join(dirname(output), 'build.json');
  const save = (record: BuildRecord): Promise<void> =>
    writeFile(recordFile, `${JSON.stringify(record)}\n`);

  const sources = digestFolder(resolve(dir, 'native'));
  const recipe = digest(JSON.stringify(how));
  const previous = await readRecord(recordFile);
  const current =
    existsSync(output) &&
    previous.sources === sources &&
    (!previous.outside || previous.outside.digest === digestFiles(dir, previous.outside.files));
  if (current && (previous.recipe === recipe || 'missing' in how)) return { status: 'up-to-date' };

  // A failed or skipped build must not leave an older output to be measured in its place.
  await Promise.all([rm(output, { force: true }), rm(recordFile, { force: true })]);
  await mkdir(dirname(output), { recursive: true });
  const skip = async (reason: string): Promise<NativeOutcome> => {
    await save({ skipped: reason });
    return { status: 'skipped', reason };
  };
  if ('missing' in how) return skip(how.missing);
  const { compiler, flags, compile } = how;
  const partial = `${output}.${process.pid}`;
  // Stands if the compiler throws, so that the loader does not take the missing output for a skip.
  await save({ failed: true });
  let read: string[];
  try {
    read = compile(partial);
  } catch (error) {
    if (error instanceof SetupError) return skip(error.message);
    throw error;
  }
  const files = read
    .map((file) => relative(dir, file))
    .filter((file) => !file.startsWith(`native${sep}`));
  await renameWhenFree(partial, output);
  await save({
    compiler,
    flags,
    sources,
    outside: { files, digest: digestFiles(dir, files) },
    recipe,
  });
  return { status: 'built' };
}

/** On Windows, a virus scanner holds a new file for a moment. */
async function renameWhenFree(from: string, to: string): Promise<void> {
  for (const pauseMs of process.platform === 'win32' ? [10, 100, 1_000] : []) {
    try {
      return await rename(from, to);
    } catch {
      await setTimeout(pauseMs);
    }
  }
  await rename(from, to);
}

async function readRecord(file: string): Promise<BuildRecord> {
  try {
    return JSON.parse(await readFile(file, 'utf8')) ?? {};
  } catch {
    return {};
  }
}
