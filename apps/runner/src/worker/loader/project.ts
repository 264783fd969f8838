// What a project's own files say about one of its sources.

import { dirname, join, relative, resolve } from 'node:path';
import type { TsConfigJson, TsConfigResult } from 'get-tsconfig';
import { existsSync, readFileSync } from './fs.js';
import { getTsconfig } from './libraries.js';

const parsed = new Map<string, string>();
const tsconfigs = new Map<string, TsConfigResult | undefined>();

/** The nearest file of one of these names, in the folder of `file` or above it. */
export function findAbove(file: string, names: string[]): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  return names.map((name) => join(folder, name)).find(existsSync) ?? findAbove(folder, names);
}

export function isInModulePackage(file: string): boolean {
  try {
    const manifest = findAbove(file, ['package.json']);
    return manifest !== undefined && JSON.parse(readFileSync(manifest, 'utf8')).type === 'module';
  } catch {
    // Node reports a broken package.json itself.
    return false;
  }
}

export function compilerOptionsFor(file: string): TsConfigJson.CompilerOptions {
  return tsconfigFor(file)?.config.compilerOptions ?? {};
}

/** Whether tsc would turn the file's imports into `require`. */
export function isBuiltAsCommonJs(file: string): boolean {
  if (file.endsWith('.mts') || isInModulePackage(file)) return false;
  return /^(commonjs|node)/i.test(compilerOptionsFor(file).module ?? '');
}

/** Where `paths` and `baseUrl` say that a name may be. */
export function aliasTargets(specifier: string, importer: string): string[] {
  const tsconfig = tsconfigFor(importer);
  return (tsconfig && getTsconfig().createPathsMatcher(tsconfig)?.(specifier)) ?? [];
}

function tsconfigFor(file: string): TsConfigResult | undefined {
  if (!tsconfigs.has(file)) {
    const path = findAbove(file, ['tsconfig.json']) ?? findAbove(file, ['jsconfig.json']);
    tsconfigs.set(file, path === undefined ? undefined : chooseProject(read(path), file));
  }
  return tsconfigs.get(file);
}

function read(path: string): TsConfigResult {
  try {
    return { path, config: getTsconfig().parseTsconfig(path, parsed) };
  } catch (error) {
    throw new Error(
      `Cannot read ${relative('.', path)}: ${(error as Error).message} Check its "extends", and that the project's packages are installed.`,
    );
  }
}

/** A tsconfig.json may only list other projects, as in Vite's templates. */
function chooseProject(root: TsConfigResult, file: string): TsConfigResult {
  if (!root.config.references?.length) return root;
  const projects = withReferences(root, new Set());
  // A project includes JavaScript only with `allowJs`, but its aliases serve a bundler either way.
  const asTypeScript = file.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  const owner = projects.find((one) => getTsconfig().createFilesMatcher(one)(asTypeScript));
  if (owner) return owner;
  // A folder of benchmarks is often in no project, and uses the aliases of the code it measures.
  return projects.find(({ config }) => config.compilerOptions?.paths) ?? root;
}

function withReferences(project: TsConfigResult, seen: Set<string>): TsConfigResult[] {
  seen.add(resolve(project.path));
  const referenced = (project.config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(project.path), reference.path);
    const path = target.endsWith('.json') ? target : join(target, 'tsconfig.json');
    try {
      return seen.has(path) ? [] : withReferences(read(path), seen);
    } catch {
      // Another project may be unfinished or not installed, and this file need not depend on it.
      return [];
    }
  });
  return [project, ...referenced];
}
