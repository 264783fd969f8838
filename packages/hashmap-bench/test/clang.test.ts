import hashers from '@twinbench/hashmap-bench/hashers-suite';
import suites from '@twinbench/hashmap-bench/suite';
import { describe, expect, test } from 'vitest';
import { skipClang } from '../../build/test/clang.js';
import { loadModule } from '../dist/backends/module.js';
import { WasmMemory } from '../dist/backends/wasm-memory.js';
import { HASHERS } from '../dist/hashers.js';
import { answerTo, WORKLOADS } from '../dist/workloads/cases.js';
import { keyPool } from '../dist/workloads/keys.js';
import { Step } from '../dist/workloads/subject.js';
import { wasmSubject } from '../dist/workloads/wasm.js';

const [suite, locality, byHasher] = suites;

function outputOfCall({ beforeEach, run, output }) {
  beforeEach?.();
  run();
  return output();
}

describe.skipIf(skipClang)('the C++ as WASM', () => {
  test.each([
    ['fnv1a', 8, 0x103455fc],
    ['murmur3', 4, 0xb0f57ee3],
    ['xxh64', 8, 0x024b7cf4],
    ['wyhash', 8, 0x9dae7dd3],
    ['siphash13', 8, 0x8936b193],
    ['crc32c', 4, 0x6e6071bd],
  ])("%s gives SMHasher's verification code", async (hasher, width, code) => {
    const wasm = await loadModule('wasm-clang');
    const memory = new WasmMemory(wasm);
    const [keys, digests] = [memory.allocate(256), memory.allocate(257 * 8)];
    const view = new DataView(wasm.memory.buffer);
    const hash = (seed, at, length) =>
      wasm.digestAll(HASHERS.indexOf(hasher), BigInt(seed), at, length, 1, false);
    for (let i = 0; i < 256; i++) {
      view.setUint8(keys + i, i);
      view.setBigInt64(digests + i * width, hash(256 - i, keys, i), true);
    }
    expect(Number(BigInt.asUintN(32, hash(0, digests, 256 * width)))).toBe(code);
  });

  test.each(HASHERS)("%s gives AssemblyScript's checksums in the timed loop", async (hasher) => {
    for (const size of ['u32', 'u64', 3, 23, 20_000]) {
      const work = await hashers.variants['wasm-clang'].setup({ hasher, size });
      expect(work.run()).toBe((await hashers.variants.wasm({ hasher, size })).run());
      expect(work.toolchain.compiler).toContain('clang');
    }
  });

  test.each(HASHERS)('%s gives the right answer to every workload', async (hasher) => {
    for (const workload of WORKLOADS) {
      const params = { hasher, workload, size: 3_000 };
      const work = await byHasher.variants['wasm-clang'].setup(params);
      for (let call = 0; call < 2; call++) {
        expect(outputOfCall(work), workload).toEqual(answerTo(params));
      }
    }
  });

  test.each([
    ['count', 2_454_382, 0x1c9a3ad],
    ['toggle', 1_249_650, 0x55d3f9],
  ])("udb3's %s task at ten million", { timeout: 60_000 }, async (task, entries, checksum) => {
    const { setup } = suite.variants['wasm-clang/fx'];
    const work = await setup({ workload: `udb3-${task}`, size: 10_000_000 });
    expect(outputOfCall(work)).toEqual({ entries, checksum });
  });

  test('a million sequential keys give the known sum', async () => {
    const { setup } = locality.variants['wasm-clang/identity'];
    const work = await setup({ workload: 'lookup-sequential', size: 1_000_000 });
    expect(work.run()).toBe(499_999_500_000);
  });

  test('a table that cannot fit is an error that says so', async () => {
    const subject = (await wasmSubject(0, 'wasm-clang'))(keyPool('random', 1, 'none'));
    expect(() => subject(Step.reset, 0, 0, 2 ** 31)).toThrow('out of memory');
  });
});
