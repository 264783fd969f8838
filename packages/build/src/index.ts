export { buildClangWasm } from './clang/build.js';
export { buildNative } from './native/build.js';
export type { NativeOutcome } from './recorded-build.js';
export { buildWasm } from './wasm.js';
