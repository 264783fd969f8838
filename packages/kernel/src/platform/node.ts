import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildTarget, UnavailableError } from '../backend.js';
import type { Toolchain } from '../suite.js';
import type { UntypedExports } from '../wasm.js';
import { prebuildFolder } from './prebuild-folder.js';
import type { Wasi } from './wasi.js';

// A shared library links with these mistakes in it, so they show only when it loads.
const FAULT_IN_ADDON = /did not self-register|undefined symbol|not found in flat namespace/;

function toPath(source: string | URL): string {
  return source instanceof URL || source.startsWith('file:')
    ? fileURLToPath(source)
    : resolve(source);
}

function existingPath(source: string | URL): string {
  const path = toPath(source);
  if (!existsSync(path)) {
    throw new Error(
      `${path} does not exist. Build it, or name it relative to your module: new URL('./file', import.meta.url).`,
    );
  }
  if (statSync(path).isDirectory()) throw new Error(`${path} is a folder. Name the file in it.`);
  return path;
}

export async function readBytes(source: string | URL): Promise<BufferSource> {
  const path = toPath(source);
  // Of the modules that `twinbench-build` makes, only clang's needs a compiler that may be missing.
  const root = resolve(path, '../../..');
  if (dirname(path) === outputFolder(root, 'wasm-clang') && !existsSync(path)) {
    if (buildRecord(dirname(path)).failed) {
      throw new Error(`The last build of ${path} failed. Fix the code and rebuild.`);
    }
    const reason = skipReason(root, 'wasm-clang');
    if (reason) throw new UnavailableError(`WASM from clang is unavailable: ${reason}`);
  }
  return readFileSync(existingPath(source));
}

/**
 * Node warns that its WASI is experimental. Any C++ that allocates imports WASI, only to report a
 * failure, so the warning would count as printed by nearly every such variant.
 */
function withoutWarning<Value>(action: () => Value): Value {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return action();
  } finally {
    process.emitWarning = emitWarning;
  }
}

export async function createWasi(): Promise<Wasi> {
  const wasi = withoutWarning(() => {
    const { WASI }: typeof import('node:wasi') = createRequire(import.meta.url)('node:wasi');
    return new WASI({ version: 'preview1' });
  });
  return {
    imports: wasi.wasiImport,
    // Node refuses to initialise a command; its `_start` stays in the exports for the caller.
    initialize: ({ exports: { memory, _initialize } }) =>
      wasi.initialize({ exports: { memory, _initialize } }),
  };
}

/** Loads any `.node` file. */
export function loadAddon<Exports = UntypedExports>(file: string | URL): Exports {
  const path = existingPath(file);
  if (!path.endsWith('.node')) {
    throw new TypeError(`${path} is not a .node file. For WebAssembly, use loadWasm.`);
  }
  return createRequire(import.meta.url)(path);
}

function packageRoot(moduleUrl: string | URL): string {
  let root = dirname(toPath(moduleUrl));
  while (!existsSync(join(root, 'package.json')) && dirname(root) !== root) root = dirname(root);
  return root;
}

function outputFolder(root: string, target: BuildTarget): string {
  if (target === 'wasm-clang') return join(root, 'wasm', 'clang');
  return target === 'wasm' ? join(root, 'wasm') : prebuildFolder(root);
}

function buildCommand(root: string, target: BuildTarget): string {
  return `twinbench-build ${target} --dir "${root}", from @twinbench/build`;
}

function skipReason(root: string, target: BuildTarget): string | undefined {
  const { skipped } = buildRecord(outputFolder(root, target));
  // The reason for a skip says to rebuild, which nobody would know how to do for a dependency.
  const isInstalled = root.split(sep).includes('node_modules');
  return skipped && isInstalled ? `${skipped} with ${buildCommand(root, target)}` : skipped;
}

function buildRecord(folder: string): Partial<Toolchain> & { skipped?: string; failed?: true } {
  try {
    return JSON.parse(readFileSync(join(folder, 'build.json'), 'utf8')) ?? {};
  } catch {
    // The record only describes a build, so one that is missing or damaged stops nothing.
    return {};
  }
}

/**
 * Loads the addon that `twinbench-build` made for the package that holds `moduleUrl`
 * (pass `import.meta.url`). Throws an `UnavailableError` that says why there is none.
 */
export function loadPackageAddon<Exports = UntypedExports>(moduleUrl: string | URL): Exports {
  const unavailable = (reason: string, cause?: unknown): UnavailableError =>
    new UnavailableError(`native is unavailable: ${reason}`, { cause });
  if (process.env.TWINBENCH_NO_NATIVE) throw unavailable('TWINBENCH_NO_NATIVE is set; unset it');

  const root = packageRoot(moduleUrl);
  const build = `${buildCommand(root, 'native')}, which needs a C++ compiler`;
  const folder = outputFolder(root, 'native');
  const file = join(folder, 'addon.node');
  if (!existsSync(file)) {
    const { failed } = buildRecord(folder);
    if (failed) throw new Error(`The last build of ${file} failed. Fix the C++ and rebuild.`);
    throw unavailable(
      skipReason(root, 'native') ?? `not built for ${basename(folder)}; run ${build}`,
    );
  }
  try {
    return loadAddon(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_DLOPEN_FAILED' && code !== 'ERR_DLOPEN_DISABLED') throw error;
    if (FAULT_IN_ADDON.test(message)) throw error;
    throw unavailable(`${message}; rebuild it with ${build}`, error);
  }
}

/** The compiler and flags with which `twinbench-build` made a backend of `moduleUrl`'s package. */
export function packageToolchain(
  moduleUrl: string | URL,
  backend: BuildTarget,
): Toolchain | undefined {
  const { compiler, flags } = buildRecord(outputFolder(packageRoot(moduleUrl), backend));
  if (compiler && flags) return { compiler, flags };
  // In a package with no AssemblyScript, the WASM backend is clang's.
  return backend === 'wasm' ? packageToolchain(moduleUrl, 'wasm-clang') : undefined;
}

/** Which compiler `twinbench-build` lacked for `moduleUrl`'s package, and how to get it. */
export function whyBuildWasSkipped(
  moduleUrl: string | URL,
  target: BuildTarget,
): string | undefined {
  return skipReason(packageRoot(moduleUrl), target);
}
