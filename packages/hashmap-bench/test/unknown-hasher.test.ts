import { type Backend, loadPackageAddon } from '@twinbench/kernel';
import { beforeAll, describe, expect, test } from 'vitest';
import { type Kernel, LAYOUTS, SUPPLIED } from '../dist/backends/kernel.js';
import { loadKernel } from '../dist/backends/load.js';
import { HASHERS } from '../dist/hashers.js';
import { nativeSubject, type SubjectAddon } from '../dist/workloads/native.js';
import type { CreateSubject } from '../dist/workloads/subject.js';
import { wasmSubject } from '../dist/workloads/wasm.js';
import { describeBackends } from './backends.js';

async function subjectsOf(backend: Backend, index: number): Promise<CreateSubject> {
  if (backend === 'wasm') return wasmSubject(index);
  const suite = new URL('../dist/suite.js', import.meta.url);
  return nativeSubject(loadPackageAddon<SubjectAddon>(suite.href), index);
}

// The public API takes names and checks them, so these tests call the kernels beneath it.
describeBackends((backend: Backend) => {
  // WASM cannot throw, so it traps.
  const refusal = backend === 'wasm' ? 'unreachable' : 'Unknown hasher index';
  const bytes = new Uint8Array(8);
  let kernel: Kernel;
  beforeAll(async () => {
    kernel = await loadKernel(backend);
  });

  describe.each([HASHERS.length, SUPPLIED.index, 2 ** 32 - 1])('the index %i', (index) => {
    test('gives no digest', () => {
      const { digestBytes, digestKey, createLoop } = kernel.hashers;
      expect(() => digestBytes(index, 0n, bytes)).toThrow(refusal);
      expect(() => digestKey(index, 0n, 1n, 8)).toThrow(refusal);
      expect(createLoop(index, 0n, { bytes, size: 4, asKeys: false })).toThrow(refusal);
    });

    test('gives no subject for a workload', async () => {
      const create = await subjectsOf(backend, index);
      expect(() => create({ words: new Uint32Array(1) })).toThrow(refusal);
    });
  });

  test.each([HASHERS.length, 2 ** 32 - 1])('the index %i gives no map', (index) => {
    for (const layout of Object.values(LAYOUTS)) {
      expect(() => kernel.createMap({ index, k0: 0n, k1: 0n }, layout)).toThrow(refusal);
    }
    expect(kernel.size(kernel.createMap({ index: 0, k0: 0n, k1: 0n }))).toBe(0);
  });
});
