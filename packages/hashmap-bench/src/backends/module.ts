// Only the suites import this, so no user's bundle holds clang's module.

import { loadWasm } from '@twinbench/kernel';
import { outOfMemory } from './kernel.js';

const refuse = (): never => outOfMemory('wasm');

/** A fresh instance of assembly/index.ts or native/wasm.cc. What the suites call is in both. */
export async function loadModule<Exports>(target: 'wasm' | 'wasm-clang'): Promise<Exports> {
  if (target === 'wasm') return loadWasm(new URL('../../wasm/kernel.wasm', import.meta.url));
  const file = new URL('../../wasm/clang/kernel.wasm', import.meta.url);
  const wasm = await loadWasm<Exports & { _initialize(): void }>(file, {
    imports: {
      host: { outOfMemory: refuse },
      // The C++ library calls the system only to say that `new` failed, by calls of its choosing.
      wasi_snapshot_preview1: new Proxy({}, { get: () => refuse }),
    },
  });
  wasm._initialize();
  return wasm;
}
