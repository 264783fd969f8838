import { execFileSync } from 'node:child_process';
import { UnavailableError } from '@twinbench/kernel';
import suite from '@twinbench/memset-bench/suite';
import suites from '@twinbench/memset-bench/suites';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { skipClang } from '../../build/test/clang.js';
import { loadKernel } from '../dist/load.js';
import { checksum, expectedChecksum, planWorkload } from '../dist/workload.js';
import { BACKENDS, skipNative, strategiesOf } from './backends.js';

afterEach(() => vi.unstubAllEnvs());

const CASES = [
  { size: 1 },
  { size: 100, offset: 3, value: 0 },
  { size: 'mix' },
  { size: 'first-touch:100_000', offset: 3 },
];
const OUTPUTS = CASES.map(suite.expect);
const native = await strategiesOf('native');

for (const { name: suiteName, variants } of suites) {
  for (const [name, variant] of Object.entries(variants)) {
    const setup = variant.setup ?? variant;
    const strategy = name.replace(/^native\/| .*/g, '');

    const isClangs = name.startsWith('wasm-clang');
    const skip = isClangs ? skipClang : variant.backend === 'native' && skipNative;

    describe.skipIf(skip)(`${suiteName}, ${name}`, () => {
      if (variant.backend === 'native' && !native.includes(strategy)) {
        test('is reported as beyond this CPU', () =>
          expect(setup({ size: 1 })).rejects.toThrow(UnavailableError));
        return;
      }

      test('gives the expected output, but only once it has run', async () => {
        for (const [index, params] of CASES.entries()) {
          const work = await setup(params);
          expect(work.output()).not.toBe(OUTPUTS[index]);
          for (let call = 0; call < 2; call++) {
            await work.beforeEach?.();
            if (work.beforeEach) expect(work.output()).not.toBe(OUTPUTS[index]);
            work.run();
            expect(work.output()).toBe(OUTPUTS[index]);
          }
        }
      });

      test('gives the expected output for zeros on fresh pages', async () => {
        const params = { size: 'first-touch:100', value: 0 };
        const work = await setup(params);
        work.run();
        expect(work.output()).toBe(suite.expect(params));
      });

      test('says how much a call fills, and names its compiler', async () => {
        const { toolchain, ...work } = await setup({ size: 2 ** 20 });
        expect(work).toMatchObject({ repeats: 4, bytes: 2 ** 20 });
        const isWasm = variant.backend && variant.backend === 'wasm' && !isClangs;
        expect(toolchain?.compiler.startsWith('AssemblyScript')).toBe(isWasm);
      });
    });
  }
}

for (const { backend, platformFill, skip } of BACKENDS) {
  test.skipIf(skip).each([
    ['auto', false],
    ['auto', true],
    [platformFill, true],
  ])(`${backend} makes as many fills as it is asked (%s, %s)`, async (strategy, inlined) => {
    const kernel = await loadKernel(backend);
    const region = kernel.reserve(4);
    const steps = [10, 11, 12, 13].map((value) => ({ offset: 1, value, length: 1 }));
    for (const times of [1, 2, 255, 1000]) {
      region.prepare(kernel.strategies.indexOf(strategy), { start: 1, steps, times }, inlined)();
      expect([...region.bytes()]).toEqual([0, 0, 10 + ((times - 1) % 4), 0]);
    }
  });

  test.skipIf(skip)(`every ${backend} strategy is a variant`, async () => {
    const names = Object.keys(suite.variants).map((name) => name.replace(/ .*/, ''));
    for (const name of await strategiesOf(backend)) expect(names).toContain(`${backend}/${name}`);
  });
}

test.skipIf(skipNative)('the addon refuses a script that reaches outside its block', async () => {
  const region = (await loadKernel('native')).reserve(8);
  const steps = [0, 5].map((offset) => ({ offset, value: 1, length: 3 }));
  expect(region.prepare(0, { start: 1, steps, times: 2 })).toThrow('outside the block');
  expect(region.bytes()).toEqual(new Uint8Array(8));
});

test('the baseline is JavaScript, only the same algorithms are twins, and only threads are unpinned', () => {
  const namesOf = (wanted) =>
    Object.keys(suite.variants).filter((key) => wanted(suite.variants[key]));
  expect(Object.keys(suite.variants)[0]).toBe('Uint8Array.fill');
  for (const algorithm of ['bytes', 'block64', 'simd128']) {
    const twins = [`wasm/${algorithm}`, `native/${algorithm}`];
    expect(namesOf((one) => one.algorithm === algorithm)).toEqual(twins);
  }
  expect(namesOf((one) => one.algorithm)).toHaveLength(6);
  expect(namesOf((one) => one.pin === false)).toEqual(['native/threaded (several CPUs)']);
});

test.each(['mix', 'scatter'])("%s has the shares of real programs' sizes", (size) => {
  const { steps, times, start, blockSize } = planWorkload({ size });
  const share = (most) => steps.filter(({ length }) => length <= most).length / times;
  expect(share(128)).toBeCloseTo(0.91, 2);
  expect(share(1024)).toBeCloseTo(0.999, 3);
  expect(new Set(steps.map(({ offset }) => offset % 64)).size).toBe(64);
  expect(steps.every(({ offset, length }) => start + offset + length < blockSize)).toBe(true);
  expect(planWorkload({ size, value: 0 }).steps.every(({ value }) => value === 0)).toBe(true);
});

test.each([100, 'mix', 'first-touch:100'])(
  'a fill that writes nothing, or a byte too many, fails the check at size %s',
  (size) => {
    for (const value of [0, 0xa5]) {
      const workload = planWorkload({ size, value });
      const longer = workload.steps.map((step) => ({ ...step, length: step.length + 1 }));
      for (const steps of [[], longer]) {
        expect(expectedChecksum({ ...workload, steps })).not.toBe(suite.expect({ size, value }));
      }
    }
  },
);

test('the checksum is FNV-1a', () => {
  expect(checksum(Buffer.from('foobar'))).toBe(0xbf9cf968);
});

test.each([0, -1, 1.5, 2 ** 32, 'big', 'toString', 'first-touch:', 'first-touch:0'])(
  'a size of %s is refused',
  async (size) => {
    await expect(suite.variants['wasm/block64'].setup({ size })).rejects.toThrow('size must be');
  },
);

test.each([{ offset: -1 }, { offset: 0.5 }, { value: 256 }])('%j is refused', (params) => {
  expect(() => planWorkload({ size: 1, ...params })).toThrow('must be a whole number from 0 to');
});

test('without the addon, a native set-up throws what the runner reports as a skip', async () => {
  vi.stubEnv('TWINBENCH_NO_NATIVE', '1');
  await expect(suite.variants['native/libc'].setup({ size: 1 })).rejects.toThrow(UnavailableError);
});

test('importing the suite loads no backend', () => {
  const script = `
    let loads = 0;
    const { compile } = WebAssembly, { dlopen } = process;
    WebAssembly.compile = (...args) => (loads++, compile(...args));
    process.dlopen = (...args) => (loads++, dlopen(...args));
    const suite = await import(${JSON.stringify(new URL('../dist/suite.js', import.meta.url))});
    const onImport = loads;
    await suite.default.variants['wasm/block64'].setup({ size: 1 });
    console.log(JSON.stringify([onImport, loads > 0]));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script]);
  expect(JSON.parse(output)).toEqual([0, true]);
});
