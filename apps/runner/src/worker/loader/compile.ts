import { createRequire, SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import type { TransformOptions } from 'esbuild';
import { CACHE_VARIABLE } from '../../model/protocol.js';
import { decode } from '../../system/encoding.js';
import type { Frame } from '../frames.js';
import { readFileSync, renameSync, statSync, writeFileSync } from './fs.js';
import { tsconfigFor } from './tsconfig.js';

const require = createRequire(import.meta.url);

/**
 * Removes the types from one file and changes nothing that costs time. General loaders do: they
 * turn imports into getters, or name each closure with a call. A bundler turns `const` into `var`,
 * which V8 does not fold.
 */
export function compile(path: string, format: 'esm' | 'cjs'): string {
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
function cacheEntry(cache: string, path: string, format: 'esm' | 'cjs'): string {
  const { dev, ino, mtimeNs } = statSync(path, { bigint: true });
  const tail = Buffer.from(path).subarray(-120).toString('base64url');
  return join(cache, `${format}-${dev}-${ino}-${mtimeNs}-${tail}`);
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

function transform(path: string, format: 'esm' | 'cjs'): string {
  const source = decode(readFileSync(path));
  const esbuild: typeof import('esbuild') = require('esbuild');
  const { compilerOptions = {} } = tsconfigFor(path)?.config ?? {};
  return esbuild.transformSync(source, {
    loader: path.endsWith('x') ? 'tsx' : 'ts',
    format,
    platform: 'node',
    target: `node${process.versions.node}`,
    sourcefile: path,
    sourcemap: 'inline',
    sourcesContent: false,
    tsconfigRaw: JSON.stringify({ compilerOptions }),
    ...(format === 'esm' ? commonJsNames(source, path) : {}),
  }).code;
}

/** TypeScript in a CommonJS project uses these beside `import`. */
function commonJsNames(source: string, path: string): TransformOptions {
  const define = { __filename: JSON.stringify(path), __dirname: JSON.stringify(dirname(path)) };
  if (!/\brequire\b/.test(source)) return { define };
  return {
    define: { ...define, require: 'require$local' },
    banner:
      "import { createRequire as require$make } from 'node:module';" +
      'const require$local = require$make(import.meta.url);',
  };
}
