import type { BuildTarget, Work } from '@twinbench/kernel';
import type { MapBackend } from '../backends/kernel.js';
import { loadKernel } from '../backends/load.js';
import { loadModule } from '../backends/module.js';
import { type MapExports, wasmMaps } from '../backends/wasm-maps.js';
import { WasmMemory } from '../backends/wasm-memory.js';
import { createMap } from '../create-map.js';
import type { HasherName } from '../hashers.js';
import { keyPool } from './keys.js';

async function loadMaps(target: BuildTarget): Promise<MapBackend> {
  if (target !== 'wasm-clang') return loadKernel(target);
  const wasm = await loadModule<MapExports>(target);
  return { backend: 'wasm', ...wasmMaps(wasm, new WasmMemory(wasm)) };
}

/** `getMany` as a user calls it, with the checks and, on WASM, the copying in and out. */
export async function prepareBatch(
  target: BuildTarget,
  hasher: HasherName,
  size: number,
): Promise<Work> {
  const map = createMap(await loadMaps(target), { key: 'u32', hasher, seed: 0 });
  const { words } = keyPool('random', size, 'present');
  const probes = words.subarray(size);
  const out = new Uint32Array(size);
  for (let i = 0; i < size; i++) out[i] = i;
  map.setMany(words.subarray(0, size), out);
  out.fill(0);
  let found = 0;
  return {
    run() {
      found = map.getMany(probes, out);
      return found;
    },
    output() {
      const checksum = out.reduce((sum, value) => sum + value, 0);
      const entries = found;
      // Or what one call wrote would pass for the work of every later one.
      out.fill(0);
      found = 0;
      return { entries, checksum };
    },
    teardown: () => map.dispose(),
    items: size,
  };
}
