import { whyBuildWasSkipped } from '@twinbench/kernel';
import { warningsAreErrors } from '../dist/native/toolchain.js';

/** Whether the workspace's build found a clang for WASM. */
export const hasClang = !whyBuildWasSkipped(
  new URL('../../memset-bench/package.json', import.meta.url),
  'wasm-clang',
);

/** In CI a missing clang fails the tests. */
export const skipClang = !hasClang && !warningsAreErrors(process.env);
