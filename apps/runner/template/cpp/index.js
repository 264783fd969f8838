import { loadBackend, loadPackageAddon, loadWasm } from '@twinbench/kernel';

async function wasm() {
  const file = new URL('../wasm/clang/kernel.wasm', import.meta.url);
  const { adler32, reserve, memory } = await loadWasm(file);
  let start = 0;
  let room = 0;
  let heap = new Uint8Array(memory.buffer);
  return {
    adler32(bytes) {
      if (bytes.length > room) {
        start = reserve(bytes.length) >>> 0;
        room = start === 0 ? 0 : bytes.length;
        if (start === 0) throw new RangeError(`WASM has no room for ${bytes.length} bytes.`);
      }
      // Any allocation may grow the memory, which leaves older views of it empty.
      if (heap.length === 0) heap = new Uint8Array(memory.buffer);
      // WASM reads only its own memory. Callers pay for this copy, so the suite times it too.
      heap.set(bytes, start);
      return adler32(start, bytes.length) >>> 0;
    },
  };
}

/**
 * @param {'wasm' | 'native'} [backend] by default native, or WASM where the addon does not load
 * @returns {Promise<{ adler32(bytes: Uint8Array): number }>}
 */
export function loadKernel(backend) {
  return loadBackend(backend, { wasm, native: () => loadPackageAddon(import.meta.url) });
}
