import { relative, resolve, sep } from 'node:path';
import { describeFiles, otherToolsFiles } from '../../pipeline/plan/other-tools.js';
import { plain } from '../../report/terminal/layout.js';

// This is only a hint, and the folder may be a home directory.
const SEARCH = { deep: 3, ignore: ['**/{node_modules,dist,build}/**'], followSymbolicLinks: false };

/** Someone who runs the built-ins beside benchmarks of their own may have meant those. */
export async function mentionOwnBenchmarks(): Promise<void> {
  const { glob } = await import('tinyglobby');
  const paths = await glob('**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}', { ...SEARCH, absolute: true });
  const found = otherToolsFiles(paths, resolve());
  if (found.length === 0) return;
  const files = describeFiles(found, (path) => relative('.', path).replaceAll(sep, '/'));
  console.error(
    plain(
      `With no file named, these are the built-ins. This folder has ${files}. Name one to run it.`,
    ),
  );
}
