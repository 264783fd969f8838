import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { CACHE_VARIABLE } from '../../../model/protocol.js';
import type { Frame } from '../../frames.js';
import { readFileSync, renameSync, statSync, writeFileSync } from '../fs.js';
import { digest } from '../notes.js';
import { type Format, transform } from './transform.js';

/** A file's JavaScript. The first worker of a run to need it makes it for the others. */
export function compile(path: string, format: Format): string {
  const cache = process.env[CACHE_VARIABLE];
  if (!cache) return transform(path, format);

  const entry = cacheEntry(cache, path, format);
  try {
    return readFileSync(entry, 'utf8');
  } catch {
    const code = transform(path, format);
    try {
      writeFileSync(`${entry}.${process.pid}`, code);
      renameSync(`${entry}.${process.pid}`, entry);
    } catch {
      // The next worker compiles the file again.
    }
    return code;
  }
}

// The cache lasts for one run, but a set-up may write a file anew and import it.
function cacheEntry(cache: string, path: string, format: Format): string {
  const { dev, ino, mtimeNs } = statSync(path, { bigint: true });
  return join(cache, `${format}-${dev}-${ino}-${mtimeNs}-${digest(path)}`);
}

/** Where a place in compiled code lies in its source. Stacks that Node prints from C++ need this. */
export function originalPosition(
  frame: Frame,
  cache: string | undefined,
): Pick<Frame, 'line' | 'column'> {
  for (const format of cache ? (['esm', 'cjs'] as const) : []) {
    try {
      const code = readFileSync(cacheEntry(cache as string, frame.path, format), 'utf8');
      const map = JSON.parse(
        Buffer.from(code.slice(code.lastIndexOf(',') + 1), 'base64').toString(),
      );
      const found = new SourceMap(map).findEntry(frame.line - 1, frame.column - 1);
      if ('originalLine' in found)
        return { line: found.originalLine + 1, column: found.originalColumn + 1 };
    } catch {
      // It was not compiled, or not to this format.
    }
  }
  return frame;
}
