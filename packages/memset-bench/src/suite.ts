import type { Suite, VariantOptions } from '@twinbench/kernel';
import { CLANG_STRATEGIES } from './clang.js';
import { kernelFill, typedArrayFill } from './variants.js';
import { type Case, expectedChecksum, NON_ZERO, planWorkload } from './workload.js';

const KiB = 2 ** 10;
const MiB = 2 ** 20;

type Entry = [name: string, variant: VariantOptions<Case>];

const twins = (algorithm: string): Entry[] =>
  (['wasm', 'native'] as const).map((backend) => [
    `${backend}/${algorithm}`,
    { ...kernelFill(backend, algorithm), algorithm },
  ]);

// Listing a suite loads no addon, so a strategy that this CPU lacks is skipped at its set-up.
const OF_ARCHITECTURE: Record<string, string[]> = {
  x64: ['avx2', 'avx512', 'rep-stosb', 'streaming'],
  arm64: ['neon'],
};
const nativeOnly = (OF_ARCHITECTURE[globalThis.process?.arch] ?? []).map(
  (strategy): Entry => [`native/${strategy}`, kernelFill('native', strategy)],
);

// These name no algorithm, or each would count as a second WASM twin.
const fromClang = CLANG_STRATEGIES.map(
  (strategy): Entry => [`wasm-clang/${strategy}`, kernelFill('wasm-clang', strategy)],
);

/** Every strategy, each called through a pointer. */
const suite: Suite<Case> = {
  name: 'memset',
  params: { size: [10_000_000] },
  fullParams: {
    size: [
      ...[1, 7, 16, 32, 64, 100, 128, 256, 512, KiB, 4 * KiB, 16 * KiB, 64 * KiB, 256 * KiB],
      ...[MiB, 4 * MiB, 10_000_000, 64 * MiB, 256 * MiB],
      ...['mix', 'scatter', 'first-touch:10000000', `first-touch:${64 * MiB}`],
    ],
    offset: [0, 3],
    value: [NON_ZERO, 0],
  },
  variants: {
    'Uint8Array.fill': typedArrayFill,
    ...Object.fromEntries([...['bytes', 'block64', 'simd128'].flatMap(twins), ...nativeOnly]),
    // Not twins: on WASM both end in the host's memset, which says nothing of code generation.
    'wasm/memory.fill': kernelFill('wasm', 'memory.fill'),
    'native/libc': kernelFill('native', 'libc'),
    'wasm/auto': kernelFill('wasm', 'auto'),
    'native/auto': kernelFill('native', 'auto'),
    'native/threaded (several CPUs)': { ...kernelFill('native', 'threaded'), pin: false },
    ...Object.fromEntries(fromClang),
  },
  expect: (params) => expectedChecksum(planWorkload(params)),
};

export default suite;
