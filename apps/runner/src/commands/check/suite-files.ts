import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { SuiteFile } from '../../model/plan.js';
import { UsageError } from '../../model/usage-error.js';
import { SUITE_FILES } from '../../pipeline/plan/locate.js';
import { describeFiles, otherToolsFiles } from '../../pipeline/plan/other-tools.js';
import { plain } from '../../report/terminal/layout.js';
import { globPattern } from '../../system/glob-pattern.js';
import { CONFIG_NAME } from '../measuring/config/find.js';
import { isInside, isInstalled, onBase, type Roots, shown, upTo } from './paths.js';
import { type Repository, sourceFiles } from './repository.js';

export const SUITE_NAME = /\.bench\.([cm]?[jt]s|[jt]sx)$/;
export const BENCH_FOLDER = /^_*bench(es|marks?)?_*$/i;

/** The suite files under the working folder. Git's list leaves out their compiled copies. */
export function projectSuites(repository: Repository, baseFolder?: string): string[] {
  const here = realpathSync.native('.');
  const own = sourceFiles(repository).filter(
    (file) =>
      isInside(file, here) &&
      !isInstalled(file, repository.cwd) &&
      !(baseFolder && isInside(file, baseFolder)),
  );
  const named = own.filter((file) => SUITE_NAME.test(file) && existsSync(file));
  const others = otherToolsFiles(own, repository.cwd);
  const found = [...new Set([...named, ...others.map(({ path }) => path)])];
  if (others.length > 0) console.error(plain(`Found ${describeFiles(others, shown)}.`));
  if (found.length > 0) return found.sort().map(shown);
  throw new UsageError(
    `There is no ${SUITE_FILES} file in this folder, and no file for vitest, tinybench, mitata, benchmark.js, benny or node:bench with "bench" in its path. Name the suites to check, or list them as "suites" in ${CONFIG_NAME}.`,
  );
}

/** A suite's real path. From anywhere but the project itself, it would load one copy of the code. */
export function ownPath({ path, label }: SuiteFile, tree: string): string {
  const real = realpathSync.native(path);
  if (isInside(real, tree) && !isInstalled(real, tree)) return real;
  throw new UsageError(
    `${label} is not part of this repository, so it would run the same code on both sides. Check a suite that is in ${tree}.`,
  );
}

export async function findShared(patterns: string[], tree: string): Promise<string[]> {
  const files: string[] = [];
  for (const pattern of patterns) {
    const found = await glob(globPattern(pattern), {
      absolute: true,
      ignore: ['**/node_modules/**'],
    });
    const real = found.map((file) => realpathSync.native(resolve(file)));
    const own = real.filter((file) => isInside(file, tree));
    if (own.length === 0) {
      throw new UsageError(
        `--share "${pattern}" matches no file in this repository. Name the helpers or data that the suites use.`,
      );
    }
    for (const file of own) files.push(file);
  }
  return files;
}

/** The folder named `bench`, `benchmarks` or the like that holds a suite, if any. */
export function benchFolderOf(suite: string, tree: string): string | undefined {
  return upTo(dirname(suite), tree)
    .slice(0, -1)
    .find((folder) => BENCH_FOLDER.test(basename(folder)));
}

/**
 * Gives the base the working tree's suites and shared files, and what it lacks of their bench
 * folders. Any other file may be the code under test, and a copy of that would hide a change.
 */
export function lendSuites(
  suites: string[],
  shared: string[],
  repository: Repository,
  roots: Roots,
): void {
  const folders = [...new Set(suites.flatMap((suite) => benchFolderOf(suite, roots.tree) ?? []))];
  const isNewHelper = (file: string): boolean =>
    folders.some((folder) => isInside(file, folder)) && !existsSync(onBase(file, roots));
  const others = sourceFiles(repository).filter(
    (file) =>
      (SUITE_NAME.test(file) || isNewHelper(file)) &&
      !isInstalled(file, roots.tree) &&
      statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
  for (const file of new Set([...suites, ...shared, ...others])) lend(file, roots);
}

function lend(file: string, roots: Roots): void {
  const target = onBase(file, roots);
  // A link that the base holds, or that its preparation made, may lead to the user's own files.
  for (const folder of upTo(dirname(target), roots.base).reverse()) {
    const stats = statSync(folder, { throwIfNoEntry: false });
    if (stats?.isDirectory() && isInside(realpathSync.native(folder), roots.base)) continue;
    roots.setAside?.(folder);
    rmSync(folder, { force: true });
    mkdirSync(folder);
  }
  roots.setAside?.(target);
  rmSync(target, { force: true, recursive: true });
  copyFileSync(file, target);
}
