// Every trial repeats the set-up, and the default run of all the built-ins shares 100 s. So the
// default cases are few and small, and each suite varies one thing.

import type { Suite, VariantOptions } from '@twinbench/kernel';
import { HASHERS, type HasherName } from './hashers.js';
import { answerTo, type Case, WORKLOADS } from './workloads/cases.js';
import { PATTERNS } from './workloads/keys.js';
import { clangVariant, setUpBuiltinMap, setUpKernel, twins } from './workloads/variants.js';

/** Every workload, with the default hasher for u32 keys, against `Map`. */
const workloads: Suite<Case> = {
  name: 'hashmap',
  params: { workload: ['insert', 'insert-sequential', 'lookup-random'], size: [10_000] },
  fullParams: { workload: WORKLOADS, size: [1e3, 1e4, 1e5, 1e6, 1e7] },
  variants: { Map: setUpBuiltinMap, ...twins('fx'), ...clangVariant('fx') },
  expect: answerTo,
};

/** The hasher does not change a table's size, and these names need the column's room. */
function withoutMemory(variant: VariantOptions<Case>): VariantOptions<Case> {
  return {
    ...variant,
    setup: async (params) =>
      ({ ...(await variant.setup(params)), memoryBytes: undefined }) as never,
  };
}

const LOCALITY_HASHERS = ['siphash13', 'fnv1a', 'fx', 'identity'] as const;

/** What `identity` gains by keeping neighbouring keys together, and where it loses. */
const locality: Suite<Case> = {
  name: 'hashmap-locality',
  params: { workload: ['lookup-sequential'], size: [100_000] },
  fullParams: { workload: ['lookup-sequential', 'lookup-random', 'lookup-strided'], size: [1e6] },
  variants: Object.fromEntries(
    [...LOCALITY_HASHERS.map(twins), ...LOCALITY_HASHERS.map(clangVariant)]
      .flatMap((variants) => Object.entries(variants))
      .map(([name, variant]) => [name, withoutMemory(variant)]),
  ),
  expect: answerTo,
};

/** Every hasher inside the probe loop. */
const byHasher: Suite<Case & { hasher: HasherName }> = {
  name: 'hashmap-by-hasher',
  params: { hasher: ['siphash13'], workload: ['lookup-string'], size: [10_000] },
  fullParams: { hasher: HASHERS, workload: PATTERNS.map((pattern) => `lookup-${pattern}`) },
  variants: {
    wasm: (params) => setUpKernel('wasm', params.hasher, params),
    native: (params) => setUpKernel('native', params.hasher, params),
    'wasm-clang': {
      backend: 'wasm',
      setup: (params) => setUpKernel('wasm-clang', params.hasher, params),
    },
  },
  expect: answerTo,
};

export default [workloads, locality, byHasher] as const;
