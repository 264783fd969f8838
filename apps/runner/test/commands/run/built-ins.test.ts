import { expect, test } from 'vitest';
import { hasClang, skipClang } from '../../../../../packages/build/test/clang.js';
import { skipNative } from '../../../../../packages/build/test/temporary-kernel.js';
import { STOPPING } from '../../../dist/method/tuning.js';
import { resolveSettings } from '../../../dist/model/settings.js';
import { findTwins } from '../../../dist/model/twins.js';
import { planOnly } from '../../../dist/pipeline/pipeline.js';
import { ONE_SUITE, project } from '../project.js';

const MEMSET = ['memset', '--param', 'size=100', '--filter', 'simd128'];
const HASHMAP = [
  'hashmap',
  '--param',
  'workload=lookup-random',
  '--param',
  'size=1000',
  '--filter',
  '/fx',
];

test.skipIf(skipNative).each([[MEMSET], [HASHMAP]])('%j compares WASM with native', (args) => {
  const { failures, result, stdout } = project().measure(args, { TWINBENCH_NO_NATIVE: undefined });
  expect(failures).toEqual([]);
  const [, wasm, native] = result.cases[0].variants;
  expect([wasm.backend, native.backend]).toEqual(['wasm', 'native']);
  expect(native.toolchain.flags).not.toEqual([]);
  expect(result.backends[0].ratio.estimate).toBeCloseTo(wasm.nsPerCall / native.nsPerCall, 6);
  expect(stdout).toContain('WASM time ÷ native time');
  expect(stdout.includes('· AssemblyScript')).toBe(hasClang);
  // A command to paste is never wrapped.
  const wrapped = stdout.split('\n').filter((line) => !line.includes('twinbench.js run'));
  for (const line of wrapped) expect(line.length, line).toBeLessThanOrEqual(80);
});

test('without native, the rest runs and one line says why', () => {
  const args = ['memset', '--param', 'size=100,200', '--filter', 'simd128'];
  const { status, stdout, result } = project().measure(args, { TWINBENCH_NO_NATIVE: '1' });
  expect(status).toBe(0);
  expect(result.cases.map(({ variants }) => variants.map((one) => one.status))).toEqual(
    Array(2).fill(['ok', 'ok', 'skipped', ...(hasClang ? ['ok'] : [])]),
  );
  expect(stdout.split('\n').filter((line) => line.includes('TWINBENCH_NO_NATIVE'))).toHaveLength(1);
  expect(result.backends).toEqual([]);
});

test('the default run has few enough variants to end within two minutes', async () => {
  // Every case gets its fewest trials even when time is up, so only this count bounds the run.
  const SECONDS_PER_WORKER = 0.5;
  const settings = resolveSettings({});
  const { cases, broken } = await planOnly(settings);
  const workers = STOPPING.minTrials * cases.flatMap(({ variants }) => variants).length;
  expect(broken).toEqual([]);
  expect(cases.map(({ suite }) => suite)).toEqual(expect.arrayContaining(['hashmap', 'memset']));
  expect(settings.totalBudget).toBeLessThan(120);
  expect(workers * SECONDS_PER_WORKER).toBeLessThan(settings.totalBudget);
});

test('with nothing chosen, the run is a tour of twins from each kernel', async () => {
  const { cases } = await planOnly(resolveSettings({}));
  expect(cases.flatMap(({ variants }) => variants.slice(1)).length).toBeGreaterThanOrEqual(20);
  expect(Math.min(...cases.map(({ variants }) => variants.length))).toBe(2);
  const withTwins = cases.filter(({ variants }) => findTwins(variants).length > 0);
  expect(withTwins.map(({ suite }) => suite)).toEqual(
    expect.arrayContaining(['hashmap', 'hashers', 'memset']),
  );
});

test.each([
  [{ filter: 'Date.now' }, 'Date.now'],
  [{ params: { size: 100 } }, 'wasm/bytes'],
  [{ suites: ['memset'] }, 'wasm/bytes'],
])('%j chooses from all the built-ins, beyond the tour', async (options, name) => {
  const { cases } = await planOnly(resolveSettings(options));
  expect(cases.flatMap(({ variants }) => variants.map((one) => one.name))).toContain(name);
});

test('boundary runs only by name', async () => {
  const filesOf = async (options) =>
    (await planOnly(resolveSettings(options))).cases.map(({ file }) => file.label);
  expect(await filesOf({ full: true })).not.toContain('boundary');
  expect(await filesOf({ suites: ['boundary'] })).toContain('boundary');
});

test('boundary runs without native', () => {
  const { status, result } = project().measure(['boundary', '--filter', 'call=empty'], {
    TWINBENCH_NO_NATIVE: '1',
  });
  expect(status).toBe(0);
  expect(result.cases[0].variants.map((one) => one.status)).toEqual(['ok', 'ok', 'skipped']);
});

test.skipIf(skipClang)(
  "clang's variants are in a named built-in and a full run, not in the tour",
  async () => {
    const hasClangs = async (options) =>
      (await planOnly(resolveSettings(options))).cases.some(({ variants }) =>
        variants.some(({ name }) => name.startsWith('wasm-clang')),
      );
    const runs = [{}, { suites: ['hashers'] }, { full: true }];
    expect(await Promise.all(runs.map(hasClangs))).toEqual([false, true, true]);
  },
);

test("a user's folder that has the name of a later built-in is still theirs", () => {
  const user = project({ 'boundary/a.bench.mjs': `export default ${ONE_SUITE}` });
  expect(user.twinbench(['run', 'boundary', '--list']).stdout).toMatch(/^one\n/);
  expect(project().twinbench(['run', 'boundary', '--list']).stdout).toContain('native');
});
