import suites from '@twinbench/hashmap-bench/suite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HASHERS } from '../dist/hashers.js';
import { answerTo, WORKLOADS } from '../dist/workloads/cases.js';
import { keyPool, PATTERNS } from '../dist/workloads/keys.js';
import { simulate } from '../dist/workloads/udb3.js';
import { describeBackends } from './backends.js';

const [suite, locality, byHasher] = suites;
const UDB3 = [
  ['count', 10_000_000, 2_454_382, 0x1c9a3ad],
  ['count', 17_000_000, 3_904_574, 0x387d8ef],
  ['toggle', 10_000_000, 1_249_650, 0x55d3f9],
  ['toggle', 17_000_000, 2_093_258, 0x91ab85],
];

function outputOfCall({ beforeEach, run, output }) {
  beforeEach?.();
  run();
  return output();
}

async function expectRightAnswers(setup) {
  for (const workload of WORKLOADS) {
    for (const size of [1, 3_000]) {
      const work = await setup({ workload, size });
      expect(work.items).toBe(size);
      for (let call = 0; call < 3; call++) {
        expect(outputOfCall(work), workload).toEqual(answerTo({ workload, size }));
      }
    }
  }
}

function keysIn({ words, text }) {
  if (!text) return [...words];
  const decoder = new TextDecoder();
  return Array.from(words.subarray(1), (end, i) => decoder.decode(text.subarray(words[i], end)));
}

afterEach(() => vi.unstubAllEnvs());

test('Map is the baseline, gives the right answers, and claims no size in bytes', async () => {
  expect(Object.keys(suite.variants)[0]).toBe('Map');
  await expectRightAnswers(suite.variants.Map);
  expect(suite.variants.Map({ workload: 'insert', size: 10 })).not.toHaveProperty('memoryBytes');
});

test.each(['churn-random', 'miss-string'])('Map is skipped for ten million in %s', (workload) => {
  expect(() => suite.variants.Map({ workload, size: 1e7 })).toThrow(
    expect.objectContaining({ code: 'TWINBENCH_UNAVAILABLE' }),
  );
});

describeBackends((backend) => {
  const { setup } = suite.variants[`${backend}/fx`];

  test.each(HASHERS)('%s gives the right answers, call after call', { timeout: 60_000 }, (hasher) =>
    expectRightAnswers((params) => byHasher.variants[backend]({ ...params, hasher })),
  );

  test.each(UDB3.filter(([, size]) => size === 10_000_000))(
    "udb3's %s task at %i",
    { timeout: 60_000 },
    async (task, size, entries, checksum) => {
      const work = await setup({ workload: `udb3-${task}`, size });
      expect(outputOfCall(work)).toEqual({ entries, checksum });
    },
  );

  test('a million sequential keys give the known sum', async () => {
    const identity = locality.variants[`${backend}/identity`];
    expect(identity).toMatchObject({ backend, algorithm: 'identity' });
    const work = await identity.setup({ workload: 'lookup-sequential', size: 1_000_000 });
    expect(work.run()).toBe(499_999_500_000);
  });

  test("a batch's output owes nothing to the calls before the last output", async () => {
    const work = await setup({ workload: 'batch', size: 100 });
    expect(outputOfCall(work)).toEqual({ entries: 100, checksum: 4950 });
    expect(work.output()).toEqual({ entries: 0, checksum: 0 });
  });

  test('a set-up gives its toolchain and the bytes of its table', async () => {
    const { toolchain, memoryBytes } = await setup({ workload: 'insert', size: 1_000 });
    expect(toolchain.compiler.startsWith('AssemblyScript')).toBe(backend === 'wasm');
    // 128 groups, each of 16 control bytes and 15 slots of 8.
    expect(memoryBytes).toBe(128 * 136);
  });
});

test.each(UDB3)(
  "the plain array agrees with udb3's %s at %i",
  { timeout: 60_000 },
  (task, size, entries, checksum) => {
    expect(simulate(task, size)).toEqual({ entries, checksum });
    expect(suite.expect({ workload: `udb3-${task}`, size })).toEqual({ entries, checksum });
  },
);

describe.each(PATTERNS)('%s keys', (pattern) => {
  const size = 10_000;

  test('are distinct, and so are the absent ones', () => {
    expect(new Set(keysIn(keyPool(pattern, size, 'absent'))).size).toBe(2 * size);
  });

  test('are each found again once, shuffled if they are random', () => {
    const keys = keysIn(keyPool(pattern, size, 'present'));
    const probes = keys.splice(size);
    expect(probes.toSorted()).toEqual(keys.toSorted());
    const inPlace = probes.filter((probe, i) => probe === keys[i]).length;
    if (pattern === 'random' || pattern === 'string') expect(inPlace).toBeLessThan(10);
    else expect(inPlace).toBe(size);
  });
});

test('strided keys stay distinct once they pass 32 bits', () => {
  const { words } = keyPool('strided', 2 ** 21 + 2, 'absent');
  expect([...words.subarray(2 ** 22 - 1)]).toEqual([2 ** 32 - 1024, 1, 1025, 2049, 3073]);
});

test('the default cases start at most 21 workers a trial, without clang', () => {
  const workers = suites.map(({ params, variants }) =>
    Object.values(params).reduce(
      (count, { length }) => count * length,
      Object.keys(variants).filter((name) => !name.startsWith('wasm-clang')).length,
    ),
  );
  expect(workers.reduce((a, b) => a + b)).toBeLessThanOrEqual(21);
});

test('a native set-up without an addon is unavailable, not broken', async () => {
  vi.stubEnv('TWINBENCH_NO_NATIVE', '1');
  for (const workload of ['insert', 'batch']) {
    const setup = suite.variants['native/fx'].setup({ workload, size: 1 });
    await expect(setup).rejects.toMatchObject({ code: 'TWINBENCH_UNAVAILABLE' });
  }
});

test('a bad parameter is named', async () => {
  expect(() => suite.variants.Map({ workload: 'sort', size: 1 })).toThrow('workload "sort"');
  for (const size of [0, 1.5, 'big', 2 ** 24 + 1]) {
    expect(() => suite.variants.Map({ workload: 'insert', size })).toThrow('size must be');
  }
  const setup = byHasher.variants.wasm({ hasher: 'md5', workload: 'insert', size: 1 });
  await expect(setup).rejects.toThrow('hasher "md5"');
});
