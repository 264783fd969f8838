// A script may save what its tool measured. The stand-ins measure nothing, so that must not reach
// a file that holds real results.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { devNull } from 'node:os';
import { isScriptRunning } from './script.js';

const WRITERS = ['writeFile', 'appendFile', 'createWriteStream', 'open'];

/** Once it `hasResults`, what a script writes to an existing file goes nowhere, unless it made that itself. */
export function guardExistingFiles(hasResults: () => boolean): void {
  const own = new Set<string>();
  for (const owner of [fs, fs.promises]) {
    for (const name of WRITERS.flatMap((writer) => [writer, `${writer}Sync`])) {
      const original: unknown = Reflect.get(owner, name);
      if (typeof original !== 'function') continue;
      const guarded = (path: fs.PathLike, ...rest: unknown[]): unknown => {
        const writes =
          isScriptRunning() && (!name.startsWith('open') || /^[wa]/.test(`${rest[0]}`));
        if (!writes || typeof path === 'number' || isHandle(path))
          return original.call(owner, path, ...rest);
        if (!hasResults() || !fs.existsSync(path)) own.add(`${path}`);
        return original.call(owner, own.has(`${path}`) ? path : devNull, ...rest);
      };
      Reflect.set(owner, name, guarded);
    }
  }
  syncBuiltinESMExports();
}

function isHandle(target: unknown): boolean {
  return typeof target === 'object' && target !== null && 'fd' in target;
}
