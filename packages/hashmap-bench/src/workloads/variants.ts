import {
  type Backend,
  type BuildTarget,
  loadPackageAddon,
  packageToolchain,
  UnavailableError,
  type VariantOptions,
  type Work,
} from '@twinbench/kernel';
import { hasherIndex } from '../arguments.js';
import type { HasherName } from '../hashers.js';
import { prepareBatch } from './batch.js';
import { builtinMapSubject } from './builtin-map.js';
import { type Case, workloadOf } from './cases.js';
import { nativeSubject, type SubjectAddon } from './native.js';
import type { CreateSubject } from './subject.js';
import { wasmSubject } from './wasm.js';
import { prepare } from './work.js';

// A `Map` doubles when erasures have freed less than half of it, and cannot pass 2^24 places.
const MOST_IN_MAP_CHURN = 2 ** 23;
// Ten million take over a minute to set up, and a heap of gigabytes.
const MOST_STRINGS_IN_MAP = 2 ** 22;

export function setUpBuiltinMap(params: Case): Work {
  const workload = workloadOf(params);
  if ('operation' in workload) {
    if (workload.pattern === 'string' && params.size > MOST_STRINGS_IN_MAP) {
      throw new UnavailableError(`a Map is too slow beyond ${MOST_STRINGS_IN_MAP} strings`);
    }
    if (workload.operation === 'churn' && params.size > MOST_IN_MAP_CHURN) {
      throw new UnavailableError(`a Map cannot churn more than ${MOST_IN_MAP_CHURN} entries`);
    }
  }
  return prepare(params, builtinMapSubject);
}

/** Every hasher has the key 0, so that both backends build the very same table. */
async function loadSubject(target: BuildTarget, hasher: number): Promise<CreateSubject> {
  if (target !== 'native') return wasmSubject(hasher, target);
  return nativeSubject(loadPackageAddon<SubjectAddon>(import.meta.url), hasher);
}

export async function setUpKernel(
  target: BuildTarget,
  hasher: HasherName,
  params: Case,
): Promise<Work> {
  const index = hasherIndex(hasher);
  const workload = workloadOf(params);
  const work =
    'operation' in workload && workload.operation === 'batch'
      ? await prepareBatch(target, hasher, params.size)
      : prepare(params, await loadSubject(target, index));
  return { ...work, toolchain: packageToolchain(import.meta.url, target) };
}

/** `wasm/<hasher>` and `native/<hasher>`. */
export function twins(hasher: HasherName): Record<string, VariantOptions<Case>> {
  const on = (backend: Backend): VariantOptions<Case> => ({
    backend,
    algorithm: hasher,
    setup: (params) => setUpKernel(backend, hasher, params),
  });
  return { [`wasm/${hasher}`]: on('wasm'), [`native/${hasher}`]: on('native') };
}

/** `wasm-clang/<hasher>`. It names no algorithm, or it would count as a second WASM twin. */
export function clangVariant(hasher: HasherName): Record<string, VariantOptions<Case>> {
  const setup = (params: Case): Promise<Work> => setUpKernel('wasm-clang', hasher, params);
  return { [`wasm-clang/${hasher}`]: { backend: 'wasm', setup } };
}
