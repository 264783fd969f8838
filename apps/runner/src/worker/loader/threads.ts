// Hooks belong to one thread, so a thread that runs TypeScript must register its own. Other threads
// are left as they are, since starting one may be the work that is measured.

import { createRequire, syncBuiltinESMExports } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { WorkerOptions } from 'node:worker_threads';
import { COMPILED } from './file-kinds.js';
import { hookForks } from './forks.js';

let isHooked = false;

/** Hooks `Worker` and `fork` once a specifier or a source names their modules, which are slow to load. */
export function noticeThreads(text: string): void {
  if (text.includes('worker_threads')) hookThreads();
  if (text.includes('child_process')) hookForks();
}

export function hookThreads(): void {
  if (isHooked) return;
  isHooked = true;
  const threads = createRequire(import.meta.url)('node:worker_threads');
  threads.Worker = new Proxy(threads.Worker, {
    construct(Worker, [file, options]: [unknown, WorkerOptions?], newTarget): object {
      const url = options?.eval ? undefined : sourceURL(file);
      return Reflect.construct(Worker, [url ? starter(url) : file, options], newTarget);
    },
  });
  syncBuiltinESMExports();
}

function sourceURL(file: unknown): URL | undefined {
  if (file instanceof URL) {
    return file.protocol === 'file:' && COMPILED.test(file.pathname) ? file : undefined;
  }
  if (typeof file !== 'string' || !COMPILED.test(file)) return undefined;
  return isAbsolute(file) || file.startsWith('.') ? pathToFileURL(resolve(file)) : undefined;
}

/** A module that registers the loader, and then runs the thread's own. */
function starter(url: URL): URL {
  const own = (name: string): string => JSON.stringify(new URL(name, import.meta.url));
  const path = JSON.stringify(fileURLToPath(url));
  const code = `import { openNotes } from ${own('./notes.js')};
    import { registerLoader } from ${own('./register.js')};
    process.argv[1] = ${path};
    registerLoader();
    openNotes(${path});
    await import(${JSON.stringify(url)});`;
  return new URL(`data:text/javascript,${encodeURIComponent(code)}`);
}
