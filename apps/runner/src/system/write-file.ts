import {
  accessSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { StoredResult } from '../model/stored-result.js';
import { UsageError } from '../model/usage-error.js';
import { writeAtomically } from './atomic-write.js';

const RUNS_FOLDER = join('.twinbench', 'runs');
const JSON_REMEDY = 'Fix that, or name another file with --json.';

/** A new file's path under `.twinbench/`, in a folder that git ignores. */
export function newRunPath(): string {
  const ignore = join(RUNS_FOLDER, '.gitignore');
  writing(RUNS_FOLDER, JSON_REMEDY, () => {
    mkdirSync(RUNS_FOLDER, { recursive: true });
    if (!existsSync(ignore)) writeFileSync(ignore, '*\n');
    tryWritingBeside(ignore);
  });
  const stamp = new Date().toISOString().replace(/:|\.\d+/g, '');
  return join(RUNS_FOLDER, `${stamp}-${process.pid}.json`);
}

/** Refuses a path before any time is spent on the JSON that would be saved there. */
export function prepareOutput(path: string): void {
  writing(path, JSON_REMEDY, () => {
    const existing = makeRoomFor(path, 'JSON');
    // The result is saved after each case, by replacing the file.
    if (existing && !existing.isFile()) throw new Error('it is a device or a pipe, not a file');
    if (existing && [1, 2].some((fd) => isSameFile(path, fd)))
      throw new Error('the printed output already goes there');
    tryWritingBeside(path);
  });
}

export function saveResult(path: string, result: StoredResult): void {
  saveText(path, `${JSON.stringify(result, null, 1)}\n`);
}

export function saveText(path: string, text: string | Iterable<string>): void {
  writing(path, JSON_REMEDY, () => writeAtomically(path, text));
}

/** Writes what was made from the file `source`, and never over it. `flag` named `path`. */
export function saveReport(
  path: string,
  text: string,
  { source, kind, flag }: { source: string; kind: 'result' | 'history'; flag: string },
): void {
  writing(path, `Name another file with ${flag}.`, () => {
    if (isSameFile(path, source)) throw new Error(`it is the ${kind} itself`);
    // A device or a pipe must be written to, not replaced.
    if (makeRoomFor(path, 'a report')?.isFile() === false) writeFileSync(path, text);
    else writeAtomically(path, text);
  });
}

/** Makes the path's folder, and gives what is at the path already. */
function makeRoomFor(path: string, content: string): Stats | undefined {
  // `--json a.bench.ts b.bench.ts` is an easy slip.
  if (/\.([cm]?[jt]s|tsx|wasm|node)$/i.test(path))
    throw new Error(`that name is for code, not ${content}`);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (/(^|[/\\])$/.test(path) || existing?.isDirectory()) throw new Error('it is not a file name');
  if (existing) accessSync(path, constants.W_OK);
  else mkdirSync(dirname(path), { recursive: true });
  return existing;
}

/** Permissions do not tell the whole story: the disk may be full or read-only. */
function tryWritingBeside(path: string): void {
  const probe = `${path}.${process.pid}`;
  try {
    writeFileSync(probe, '\n');
  } finally {
    rmSync(probe, { force: true });
  }
}

export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

function writing(path: string, remedy: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${reasonOf(error)}. ${remedy}`, { cause: error });
  }
}

/** Whether two paths, or a path and a descriptor, lead to one file, through links or another spelling. */
export function isSameFile(a: string, b: string | number): boolean {
  try {
    const one = statSync(a, { bigint: true });
    const other =
      typeof b === 'number' ? fstatSync(b, { bigint: true }) : statSync(b, { bigint: true });
    // On Windows, some Nodes number a volume in one way by path, and in another by descriptor or link.
    const isOneVolume =
      process.platform === 'win32' ? one.birthtimeNs === other.birthtimeNs : one.dev === other.dev;
    return one.isFile() && isOneVolume && one.ino === other.ino;
  } catch {
    // Whoever opens the path next gives the better message.
    return false;
  }
}
