import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { manifestOf } from '../../../../system/manifest.js';
import { oxcResolver } from '../../../../worker/loader/libraries.js';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SOURCE_ENDINGS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx'];

/** One file by which a package may be entered. */
interface Entry {
  /** As in `exports`: `.` or `./parse`. */
  subpath: string;
  conditions: string[];
  file: string;
}

/**
 * For each entry of the package in `own`, and for its source, the published package's file for the
 * same import. The two may be laid out differently.
 *
 * @param from a folder from which the package's name means the published one
 */
export function matchEntries(own: string, name: string, from: string): Map<string, string> {
  const manifest: Record<string, unknown> = manifestOf(own);
  const declared = [
    ...leavesOf(manifest.exports),
    ...leavesOf(manifest.module, '.', ['import']),
    ...leavesOf(manifest.source, '.', ['import']),
    ...leavesOf(manifest.main ?? 'index.js'),
  ].map((entry) => ({ ...entry, file: completed(entry.file, own) }));
  const sources = declared.flatMap((entry) =>
    sourcesOf(entry).map((file) => ({ ...entry, conditions: [], file })),
  );
  const matches = new Map<string, string>();
  const all = [...declared, ...sources];
  for (const { subpath, conditions, file } of [...all, ...all.flatMap((one) => expand(one, own))]) {
    const path = join(own, file);
    if (matches.has(path) || !isFile(path)) continue;
    const isModule =
      /\.(mjs|m?tsx?|jsx)$/.test(file) || (manifest.type === 'module' && !/\.c.s$/.test(file));
    const kinds = isModule ? ['import', 'require'] : ['require', 'import'];
    const preferred = [...conditions.filter((one) => kinds.includes(one)), ...kinds];
    const others = conditions.filter((one) => !kinds.includes(one));
    const found = preferred
      .map((kind) => resolveWith(['node', kind, ...others], name + subpath.slice(1), from))
      .find(Boolean);
    if (found) matches.set(path, found);
  }
  return matches;
}

function leavesOf(value: unknown, subpath = '.', conditions: string[] = []): Entry[] {
  if (typeof value === 'string') return [{ subpath, conditions, file: posix.normalize(value) }];
  return Object.entries(Object(value)).flatMap(([key, inner]) => {
    if (key.startsWith('types')) return [];
    if (key.startsWith('.')) return leavesOf(inner, key, conditions);
    return leavesOf(inner, subpath, Array.isArray(value) ? conditions : [...conditions, key]);
  });
}

/** The scripts that a pattern such as `"./*": "./dist/*.js"` stands for. Its `*` may span folders. */
function expand({ subpath, conditions, file }: Entry, own: string): Entry[] {
  const [before = '', after] = file.split('*');
  if (after === undefined) return [];
  const folder = before.slice(0, before.lastIndexOf('/') + 1);
  return globSync(`${escapePath(folder)}**`, { cwd: own, ignore: ['**/node_modules/**'] })
    .filter((one) => one.startsWith(before) && one.endsWith(after) && SCRIPT.test(one))
    .map((one) => {
      const part = one.slice(before.length, one.length - after.length);
      return { subpath: subpath.replace('*', () => part), conditions, file: one };
    });
}

/** `main` may leave out the ending, or name a folder. */
function completed(file: string, own: string): string {
  return [file, `${file}.js`, `${file}/index.js`].find((one) => isFile(join(own, one))) ?? file;
}

/** By convention, dist/esm/parse.js is built from src/parse.ts, and the main entry from src/index.ts. */
function sourcesOf({ subpath, file }: Entry): string[] {
  if (!SCRIPT.test(file)) return [];
  const stem = file.replace(SCRIPT, '');
  const inner = stem.replace(/^((dist|lib|build|out|esm?|[cm]js|commonjs)\/)+/, '');
  return [stem, `src/${inner}`, ...(subpath === '.' ? ['src/index'] : [])].flatMap((one) =>
    SOURCE_ENDINGS.map((ending) => one + ending),
  );
}

function resolveWith(
  conditionNames: string[],
  specifier: string,
  from: string,
): string | undefined {
  return new (oxcResolver().ResolverFactory)({ conditionNames }).sync(from, specifier).path;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
