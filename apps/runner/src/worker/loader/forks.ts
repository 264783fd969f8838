// A forked process that runs TypeScript must register the loader for itself, as a thread must.

import type { ForkOptions } from 'node:child_process';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import { COMPILED } from './file-kinds.js';
import { LOADER_OPTIONS } from './node-options.js';

let isHooked = false;

export function hookForks(): void {
  if (isHooked) return;
  isHooked = true;
  const processes = createRequire(import.meta.url)('node:child_process');
  processes.fork = new Proxy(processes.fork, {
    apply(fork, self, [file, ...rest]: unknown[]): unknown {
      if (!COMPILED.test(`${file}`)) return Reflect.apply(fork, self, [file, ...rest]);
      const args = rest.find(Array.isArray) ?? [];
      const options = (rest.find((one) => one && !Array.isArray(one)) ?? {}) as ForkOptions;
      const execArgv = [...LOADER_OPTIONS, ...(options.execArgv ?? process.execArgv)];
      const main = new URL('./forked.js', import.meta.url);
      const path = file instanceof URL ? fileURLToPath(file) : file;
      return fork(main, [path, ...args], { ...options, execArgv });
    },
  });
  syncBuiltinESMExports();
}
