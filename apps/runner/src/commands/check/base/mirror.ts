import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { dirname, join, parse, relative, resolve } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';
import { reasonOf } from '../../../system/write-file.js';
import { isInside, shown, upTo } from '../paths.js';
import { walk } from './walk.js';

export type Treatment = 'copy' | 'link' | 'omit';

/**
 * Copies a project, but for its history and results. A link within it leads within the copy, so
 * that a workspace's packages find the copies of each other.
 */
export function mirror(
  from: string,
  to: string,
  treat: (path: string, isFolder: boolean) => Treatment = () => 'copy',
): void {
  let current = from;
  try {
    mkdirSync(to, { recursive: true });
    walk(from, (path, entry) => {
      const [source, copy] = [join(from, path), join(to, path)];
      current = source;
      const isRecord = entry.name === '.git' || entry.name === '.twinbench';
      const treatment = isRecord ? 'omit' : treat(source, entry.isDirectory());
      if (treatment === 'omit') return false;
      if (entry.isSymbolicLink()) {
        const target = resolve(dirname(source), readlinkSync(source));
        link(isInside(target, from) ? join(to, relative(from, target)) : target, copy, source);
      } else if (treatment === 'link') link(source, copy);
      else if (entry.isDirectory()) mkdirSync(copy);
      else if (entry.isFile()) copyFileSync(source, copy, constants.COPYFILE_FICLONE);
      return treatment === 'copy';
    });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `Cannot copy ${shown(current)} for the base: ${reasonOf(error)}. Check that it is readable, and that TMPDIR (TEMP on Windows) has room.`,
    );
  }
}

/** Gives a copy the packages that its original finds in the nearest `node_modules` above it. */
export function linkOuterPackages(original: string, copy: string): void {
  const outer = upTo(dirname(original), parse(original).root)
    .map((folder) => join(folder, 'node_modules'))
    .find((folder) => existsSync(folder));
  if (outer) link(outer, join(dirname(copy), 'node_modules'));
}

/**
 * Clears a path in a copy. A folder on the way may be a link to the user's own files, so each such
 * link becomes a folder of links first.
 */
export function vacate(path: string, copy: string): string {
  for (const folder of upTo(dirname(path), copy).reverse()) {
    if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const real = existsSync(folder) ? realpathSync.native(folder) : undefined;
    if (real && isInside(real, copy)) continue;
    unlinkSync(folder);
    mkdirSync(folder);
    if (real) for (const name of readdirSync(real)) link(join(real, name), join(folder, name));
  }
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { recursive: true, force: true });
  return path;
}

/**
 * Makes a link at `path`, which must be free.
 *
 * @param like shows whether it is to a folder, if the target is not there yet
 */
export function link(target: string, path: string, like = target): void {
  try {
    // On Windows a junction needs no privilege.
    symlinkSync(
      target,
      path,
      existsSync(like) && statSync(like).isDirectory() ? 'junction' : 'file',
    );
  } catch (error) {
    throw new UsageError(
      `Cannot link to ${target} from the base: ${reasonOf(error)}. On Windows, links need Developer Mode.`,
    );
  }
}
