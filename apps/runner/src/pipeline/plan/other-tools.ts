import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { counted } from '../../model/plural.js';
import { type Tool, toolsOf } from '../../system/benchmark-tools.js';

export interface OtherFile {
  path: string;
  tools: Tool[];
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const MOST_NAMED = 8;

/** The files that were written for another tool, of those with "bench" in their path from `root`. */
export function otherToolsFiles(paths: string[], root: string): OtherFile[] {
  return paths
    .filter((path) => SCRIPT.test(path) && /bench/i.test(relative(root, path)))
    .sort()
    .map((path) => ({ path, tools: toolsIn(path) }))
    .filter(({ tools }) => tools.length > 0);
}

function toolsIn(path: string): Tool[] {
  try {
    return toolsOf(readFileSync(path, 'utf8'));
  } catch {
    // Git lists a file that has been deleted since its last commit.
    return [];
  }
}

/** As in `2 files written for another tool: bench/a.js (mitata), bench/b.js (tinybench)`. */
export function describeFiles(files: OtherFile[], shown: (path: string) => string): string {
  const named = files
    .slice(0, MOST_NAMED)
    .map(({ path, tools }) => `${shown(path)} (${tools.join(', ')})`);
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  return `${counted(files.length, 'file')} written for another tool: ${named.join(', ')}${more}`;
}
