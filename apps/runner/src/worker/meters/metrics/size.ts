import processes from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { SIZE } from '../../../method/metrics/tuning.js';
import type { Handlers, Reading, VariantAddress } from '../../../model/protocol.js';
import type { LoadedFile } from '../../../model/schema/metrics.js';
import { sum } from '../../../stats/descriptive.js';
import { loadedCode, watchCode } from '../../probes/loaded-code.js';
import type { Steps } from './first-use.js';

const { closeSync, openSync, readFileSync, readSync, realpathSync, statSync } = fs;

const RUNNER_FOLDER = fileURLToPath(new URL('../../..', import.meta.url));
const WASM_MAGIC = Buffer.from('\0asm');
const WASM_NAME = /\.wasm(\.(gz|br|zst))?$/;
const LIBRARY_NAME = /\.(node|dylib|dll|so(\.\d+)*)$/;
/** The machine has these whatever is shipped. */
const SYSTEM_LIBRARY = /^\/(usr\/)?lib(32|64)?\/(?!.*node_modules)/;
const UNSEEN = 'It leaves out the code that its threads or child processes load.';

export async function sizeHandlers(
  steps: Steps,
  address: VariantAddress | undefined,
): Promise<Pick<Handlers, 'size'>> {
  watchCode();
  const opened = watchOpenedFiles();
  const startsOthers = watchThreadsAndChildren();
  const loaded = async (): Promise<string[]> => [
    ...new Set([...(await loadedCode()), ...mappedLibraries(), ...[...opened].flatMap(asWasm)]),
  ];
  const own = new Set(await loaded());
  const isUsers = (path: string): boolean => !own.has(path) && !path.startsWith(RUNNER_FOLDER);
  return {
    async size({ compress }): Promise<Reading> {
      const suite = address && realpathSync.native(address.file);
      await steps.importSuite();
      const imported = (await loaded()).filter((path) => isUsers(path) && path !== suite);
      await steps.setUp();
      await steps.call();
      // The debugger forgets a script that has been collected.
      const all = [...new Set([...imported, ...(await loaded())])].filter(isUsers);
      return {
        value: sum(all.map(bytesOf)),
        atImport: sum(imported.map(bytesOf)),
        ...(compress && describeFiles(all)),
        ...(startsOthers() && { note: UNSEEN }),
      };
    },
  };
}

function bytesOf(path: string): number {
  return statSync(path).size;
}

function describeFiles(paths: string[]): Pick<Reading, 'compressedBytes' | 'files'> {
  const files = paths.map((path): LoadedFile => {
    const content = readFileSync(path);
    return {
      path: relative('.', path).replaceAll(sep, '/'),
      kind: asWasm(path).length > 0 ? 'wasm' : LIBRARY_NAME.test(path) ? 'native' : 'script',
      bytes: content.length,
      compressedBytes: gzipSync(content).length,
    };
  });
  return {
    compressedBytes: sum(files.map(({ compressedBytes }) => compressedBytes)),
    files: files.sort((a, b) => b.bytes - a.bytes).slice(0, SIZE.listedFiles),
  };
}

/** A module's file need not be named `.wasm`, so all that are opened are looked into afterwards. */
function watchOpenedFiles(): Set<string> {
  const opened = new Set<string>();
  const watch = (owner: object, name: string): void => {
    const watched = new Proxy(Reflect.get(owner, name), {
      apply(target, self, args): unknown {
        const [file] = args;
        if (typeof file === 'string') opened.add(file);
        if (file instanceof URL && file.protocol === 'file:') opened.add(fileURLToPath(file));
        return Reflect.apply(target, self, args);
      },
    });
    Reflect.set(owner, name, watched);
  };
  for (const name of ['readFileSync', 'readFile', 'openSync', 'open']) watch(fs, name);
  for (const name of ['readFile', 'open']) watch(fs.promises, name);
  syncBuiltinESMExports();
  return opened;
}

/** Its real path, if it is a WASM module. */
function asWasm(file: string): string[] {
  try {
    const path = realpathSync.native(file);
    // To open a pipe could block.
    if (!statSync(path).isFile() || bytesOf(path) < WASM_MAGIC.length) return [];
    if (WASM_NAME.test(path)) return [path];
    const start = Buffer.alloc(WASM_MAGIC.length);
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
    return start.equals(WASM_MAGIC) ? [path] : [];
  } catch {
    // It was looked for and not found, or has been removed since.
    return [];
  }
}

/** The libraries that an addon links to are loaded by the OS, unseen by Node. Linux lists them. */
function mappedLibraries(): string[] {
  if (process.platform !== 'linux' || !fs.existsSync('/proc/self/maps')) return [];
  return (readFileSync('/proc/self/maps', 'utf8').match(/(?<= )\/.*$/gm) ?? []).filter(
    (path) => LIBRARY_NAME.test(path) && !SYSTEM_LIBRARY.test(path),
  );
}

function watchThreadsAndChildren(): () => boolean {
  let hasStarted = false;
  const notice = (): void => {
    hasStarted = true;
  };
  process.on('worker', notice);
  subscribe('child_process', notice);
  // Those that block have no channel.
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
    const watched = new Proxy(processes[name], {
      apply(target, self, args): unknown {
        notice();
        return Reflect.apply(target, self, args);
      },
    });
    Reflect.set(processes, name, watched);
  }
  syncBuiltinESMExports();
  return () => hasStarted;
}
