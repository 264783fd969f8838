import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';

const binaries = new Set<string>();

/** A WASM module is compiled from bytes, so its file is known only as it is read. */
export function watchCode(): void {
  const watch = (owner: object, name: string, at: number, ending: string): void => {
    const original = Reflect.get(owner, name);
    const watched = new Proxy(original, {
      apply(target, self, args): unknown {
        const file = args[at] instanceof URL ? args[at].href : args[at];
        if (typeof file === 'string' && file.endsWith(ending)) binaries.add(file);
        return Reflect.apply(target, self, args);
      },
    });
    Reflect.set(owner, name, watched);
  };
  for (const name of ['readFileSync', 'readFile', 'openSync', 'open']) watch(fs, name, 0, '.wasm');
  for (const name of ['readFile', 'open']) watch(fs.promises, name, 0, '.wasm');
  watch(process, 'dlopen', 1, '');
  syncBuiltinESMExports();
}

/** The real paths of this process's scripts, WASM modules and addons. Time nothing after this. */
export async function loadedCode(): Promise<string[]> {
  const files = new Set([...binaries, ...Object.keys(createRequire(import.meta.url).cache)]);
  // Only the debugger can list ES modules.
  if (process.features.inspector) {
    const session = new (await import('node:inspector')).Session();
    session.connect();
    session.on('Debugger.scriptParsed', ({ params: { url } }) => {
      if (url.startsWith('file:')) files.add(url);
    });
    session.post('Debugger.enable');
    session.disconnect();
  }
  return [...files].flatMap((file) => {
    try {
      return fs.realpathSync.native(file.startsWith('file:') ? fileURLToPath(file) : file);
    } catch {
      // A loader looked for it there, and went on to look elsewhere.
      return [];
    }
  });
}
