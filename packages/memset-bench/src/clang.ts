// The C++ as clang builds it for WASM. Only the suite imports this, so no user's bundle holds it.

import type { Kernel } from './kernel.js';
import { loadWasmFills } from './wasm.js';

// In the order of the table in native/wasm.cc.
export const CLANG_STRATEGIES = ['bytes', 'block64', 'simd128', 'auto'];

/** It has no inlined loops. */
export function loadClangKernel(): Promise<Kernel> {
  return loadWasmFills(new URL('../wasm/clang/kernel.wasm', import.meta.url), CLANG_STRATEGIES);
}
