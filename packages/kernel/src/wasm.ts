import { createWasi, readBytes } from '#platform';

export interface WasmOptions {
  imports?: WebAssembly.Imports;
}

// biome-ignore lint/suspicious/noExplicitAny: an untyped module's exports must be callable as they are
export type UntypedExports = Record<string, any>;

const WASI = 'wasi_snapshot_preview1';

/**
 * Compiles and instantiates a module, and gives its exports. A module that imports WASI gets it,
 * with no files and no environment, unless `imports` supplies another.
 */
export async function loadWasm<Exports = UntypedExports>(
  source: string | URL | BufferSource,
  { imports = {} }: WasmOptions = {},
): Promise<Exports> {
  const isFile = typeof source === 'string' || source instanceof URL;
  const label = isFile ? String(source) : 'The WASM module';
  const module = await WebAssembly.compile(isFile ? await readBytes(source) : source).catch(
    (cause: Error) => {
      throw new Error(`${label} is not valid WebAssembly: ${cause.message}`, { cause });
    },
  );
  const needs = WebAssembly.Module.imports(module);
  const importsWasi = needs.some((need) => need.module === WASI);
  const wasi = importsWasi && !imports[WASI] ? await createWasi() : undefined;
  const supplied: WebAssembly.Imports = wasi ? { ...imports, [WASI]: wasi.imports } : imports;
  const missing = needs.filter((need) => supplied[need.module]?.[need.name] === undefined);
  if (missing.length > 0) {
    const names = missing.map((need) => `${need.module}.${need.name}`).join(', ');
    throw new Error(`${label} imports ${names}. Supply them: loadWasm(file, { imports }).`);
  }
  const instance = await WebAssembly.instantiate(module, supplied);
  wasi?.initialize(instance);
  const { _initialize: initialize } = instance.exports;
  if (importsWasi || typeof initialize !== 'function') return instance.exports as Exports;
  // C++ that never calls the system imports no WASI, and its constructors must still run. They must
  // run only once, even for a caller who sees to it too.
  initialize();
  return { ...instance.exports, _initialize: () => {} } as Exports;
}
