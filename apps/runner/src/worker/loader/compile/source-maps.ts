// Node would decode every file's source map in every worker, which takes longer than loading the
// code. So the maps stay in the run's cache, and one is read when there is a failure to place.

import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { CACHE_VARIABLE } from '../../../model/protocol.js';
import type { Frame } from '../../frames.js';
import { readFileSync, statSync } from '../fs.js';
import { nodeOptions } from '../node-options.js';
import { digest } from '../notes.js';

/** esbuild's own comes last, after any that a string in the code holds. */
export const MAP_COMMENT =
  /^\/\/# sourceMappingURL=data:application\/json;base64,(\S*)$(?![\s\S]*^\/\/# sourceMappingURL=)/m;

/** Whether Node is given the maps, and so has applied them to every stack. */
export function hasInlineMaps(): boolean {
  return !process.env[CACHE_VARIABLE] || /--enable[-_]source[-_]maps/.test(nodeOptions);
}

/** The cache lasts for one run, but a set-up may write a file anew and import it. */
export function cacheEntry(cache: string, path: string, format: string): string {
  const { dev, ino, mtimeNs } = statSync(path, { bigint: true });
  return join(cache, `${format}-${dev}-${ino}-${mtimeNs}-${digest(path)}`);
}

/** Where a place in compiled code lies in its source. */
export function originalPosition(
  frame: Frame,
  cache: string | undefined,
): Pick<Frame, 'line' | 'column'> {
  for (const format of cache ? ['esm', 'cjs'] : []) {
    try {
      const map = readFileSync(cacheEntry(cache as string, frame.path, format), 'utf8');
      const payload = JSON.parse(Buffer.from(map, 'base64').toString());
      const found = new SourceMap(payload).findEntry(frame.line - 1, frame.column - 1);
      if ('originalLine' in found)
        return { line: found.originalLine + 1, column: found.originalColumn + 1 };
    } catch {
      // It was not compiled, or not to this format.
    }
  }
  return frame;
}

/** The place in the source of a frame from an error's `stack` in this worker. */
export function sourcePosition(frame: Frame): Pick<Frame, 'line' | 'column'> {
  return hasInlineMaps() ? frame : originalPosition(frame, process.env[CACHE_VARIABLE]);
}
