import { stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import type { SuiteFile } from '../../model/plan.js';
import { didYouMean } from '../../model/suggest.js';
import { UsageError } from '../../model/usage-error.js';
import { toolsOf } from '../../system/benchmark-tools.js';
import { globPattern } from '../../system/glob-pattern.js';
import { BUILT_IN_NAMES, BUILT_INS, DEFAULT_BUILT_INS, namesBuiltIn } from './built-ins.js';
import { otherToolsFiles } from './other-tools.js';

export const SUITE_FILES = '*.bench.{ts,mts,cts,tsx,js,mjs,cjs,jsx}';
const SEARCH = { absolute: true, ignore: ['**/node_modules/**'], followSymbolicLinks: false };

/** Turns files, folders, patterns and built-ins' names into files. No targets means the built-ins. */
export async function locateSuites(targets: readonly string[]): Promise<SuiteFile[]> {
  const files = new Map<string, SuiteFile>();
  for (const target of targets.length > 0 ? targets : DEFAULT_BUILT_INS) {
    for (const file of await locate(target)) files.set(file.path, file);
  }
  return [...files.values()];
}

async function locate(target: string): Promise<SuiteFile[]> {
  const builtIn = namesBuiltIn(target) && BUILT_INS.get(target);
  if (builtIn) return [{ path: createRequire(import.meta.url).resolve(builtIn), label: target }];

  const stats = await stat(target).catch(() => undefined);
  if (stats?.isFile()) {
    if (/\.([cm]?[jt]s|[jt]sx)$/.test(target)) return [userFile(target)];
    throw new UsageError(`${target} is not a suite file. Those are named ${SUITE_FILES}.`);
  }
  const { glob, isDynamicPattern } = await import('tinyglobby');
  if (stats?.isDirectory()) {
    const found = await glob(`**/${SUITE_FILES}`, { ...SEARCH, cwd: resolve(target) });
    // A folder with suites of our own has chosen what to run.
    if (found.some((path) => toolsOf(path).length === 0)) return found.sort().map(userFile);
    const others = otherToolsFiles(
      await glob('**', { ...SEARCH, cwd: resolve(target) }),
      resolve(target, '..'),
    );
    if (others.length > 0) return others.map(({ path }) => userFile(path));
    throw new UsageError(`${target} holds no suite file. Those are named ${SUITE_FILES}.`);
  }
  // Windows shells leave patterns to the program.
  const pattern = globPattern(target);
  const matched = isDynamicPattern(pattern) ? await glob(pattern, SEARCH) : [];
  if (matched.length > 0) return matched.sort().map(userFile);
  throw new UsageError(
    `${target}: no such file or folder. Name a suite file, a folder of them, or a built-in: ${BUILT_IN_NAMES.join(', ')}.${didYouMean(target, BUILT_IN_NAMES)}`,
  );
}

function userFile(path: string): SuiteFile {
  return { path: resolve(path), label: relative('.', path).replaceAll(sep, '/') };
}
