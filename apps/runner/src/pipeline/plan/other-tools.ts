import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { counted } from '../../model/plural.js';
import { helpersOf, type Tool, toolsOf } from '../../system/benchmark-tools.js';

export interface OtherFile {
  path: string;
  tools: Tool[];
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const NAMED_AS_SUITE = /\.bench\.\w+$/;
const RUNS_AS_MAIN = /\brequire\.main\b|\bimport\.meta\.main\b|\bargv\[1\]/;
const MOST_NAMED = 8;

/** The files that were written for another tool, of those with "bench" in their path from `root`. */
export function otherToolsFiles(paths: string[], root: string): OtherFile[] {
  const found = paths
    .filter((path) => SCRIPT.test(path) && /bench/i.test(relative(root, path)))
    .map((path) => resolve(path))
    .sort()
    .map((path) => ({ path, tools: toolsOf(path) }))
    .filter(({ tools }) => tools.length > 0);
  // What a helper declares is measured as part of the file that imports it.
  const helpers = new Set(
    found.flatMap(({ path }) => helpersOf(path).filter((one) => !helpersOf(one).includes(path))),
  );
  return found.filter(
    ({ path }) =>
      !helpers.has(path) ||
      NAMED_AS_SUITE.test(path) ||
      RUNS_AS_MAIN.test(readFileSync(path, 'utf8')),
  );
}

/** As in `2 files written for another tool: bench/a.js (mitata), bench/b.js (tinybench)`. */
export function describeFiles(files: OtherFile[], shown: (path: string) => string): string {
  const named = files
    .slice(0, MOST_NAMED)
    .map(({ path, tools }) => `${shown(path)} (${tools.join(', ')})`);
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  return `${counted(files.length, 'file')} written for another tool: ${named.join(', ')}${more}`;
}
