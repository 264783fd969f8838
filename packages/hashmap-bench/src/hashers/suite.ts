import { type BuildTarget, defineSuite, packageToolchain, type Setup } from '@twinbench/kernel';
import { hasherIndex } from '../arguments.js';
import { loadKernel } from '../backends/load.js';
import { loadModule } from '../backends/module.js';
import { type MemoryExports, WasmMemory } from '../backends/wasm-memory.js';
import { HASHERS, type HasherName } from '../hashers.js';
import { type InputSize, timedInputs } from './inputs.js';
import type { HasherKernel } from './kernel.js';
import { type HasherExports, wasmLoops } from './wasm.js';

type Case = { hasher: HasherName; size: InputSize };

async function loadLoops(target: BuildTarget): Promise<HasherKernel['createLoop']> {
  if (target !== 'wasm-clang') return (await loadKernel(target)).hashers.createLoop;
  const wasm = await loadModule<MemoryExports & Pick<HasherExports, 'digestAll'>>(target);
  return wasmLoops(wasm, new WasmMemory(wasm));
}

function variant(target: BuildTarget): Setup<Case> {
  return async ({ hasher, size }) => {
    const index = hasherIndex(hasher);
    const inputs = timedInputs(size);
    const createLoop = await loadLoops(target);
    return {
      run: createLoop(index, 0n, inputs),
      repeats: inputs.bytes.length / inputs.size,
      // `identity` reads no more than this, so the rest must not count as throughput.
      bytes: hasher === 'identity' ? Math.min(inputs.size, 8) : inputs.size,
      toolchain: packageToolchain(import.meta.url, target),
    };
  };
}

/** One hash, inside the backend. The output is a checksum of every digest. */
export default defineSuite<Case>({
  name: 'hashers',
  params: { hasher: ['xxh64'], size: [4, 1_048_576] },
  fullParams: { hasher: HASHERS, size: ['u32', 'u64', 4, 16, 64, 256, 4_096, 65_536, 1_048_576] },
  variants: {
    wasm: variant('wasm'),
    native: variant('native'),
    'wasm-clang': { backend: 'wasm', setup: variant('wasm-clang') },
  },
});
