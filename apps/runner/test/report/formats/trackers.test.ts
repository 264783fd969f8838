import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import {
  AWKWARD,
  AWKWARD_RUN,
  CHECK,
  OUTLINE,
  RUN,
  render,
  resultOf,
  timed,
} from '../../samples/results.js';
import { caseOf } from '../../samples/variants.js';

const json = async (format, result) => JSON.parse(await render(format, result));
const goLines = async (result) =>
  (await render('gobench', result))
    .split('\n')
    .filter((line) => line.startsWith('Benchmark'))
    .map((line) => line.split(/[\s\x85]+/));

const NAMES = {
  'github-action-benchmark': async (result) =>
    (await json('github-action-benchmark', result)).map(({ name }) => name),
  // Bencher strips this ending, and benchstat a closing number.
  bencher: async (result) =>
    Object.keys(await json('bencher', result)).map((name) => name.replace(/-bencher-ignore$/, '')),
  gobench: async (result) => (await goLines(result)).map(([name]) => name.replace(/-\d+$/, '')),
  'google-benchmark': async (result) =>
    (await json('google-benchmark', result)).benchmarks.map(({ name }) => name),
};

test('github-action-benchmark gets each measured variant, always in nanoseconds', async () => {
  expect(await json('github-action-benchmark', RUN)).toEqual([
    { name: 'sum/size=1000/js', unit: 'ns/call', value: 100, range: '± 10', extra: '3 trials' },
    {
      name: 'sum/size=1000/wasm',
      unit: 'ns/call',
      value: 200,
      range: '± 10',
      extra: '3 trials\n2.00 [1.980, 2.02] against js: slower',
    },
  ]);
  const slow = resultOf([caseOf([timed('js', [3e9])])]);
  expect(await json('github-action-benchmark', slow)).toEqual([
    { name: 'sum/js', unit: 'ns/call', value: 3e9, extra: '1 trial' },
  ]);
});

test('Bencher gets a latency between the fastest and the slowest trial', async () => {
  expect(await json('bencher', RUN)).toEqual({
    'sum/size=1000/js': { latency: { value: 100, lower_value: 90, upper_value: 110 } },
    'sum/size=1000/wasm': { latency: { value: 200, lower_value: 190, upper_value: 210 } },
  });
  expect(await json('bencher', OUTLINE)).toEqual({ 'sum/js': { latency: { value: 12.5 } } });
});

test("long names fit Bencher's limit and stay apart", async () => {
  const long = '表'.repeat(400);
  const names = await NAMES.bencher(
    resultOf([caseOf([timed(`${long}a`, [1]), timed(`${long}b`, [1])])]),
  );
  expect(names.map((name) => Buffer.byteLength(name) <= 1_024)).toEqual([true, true]);
});

test("Go's format has a line for each trial, and no setting that differs between commits", async () => {
  expect(await render('gobench', RUN)).toBe(`goos: linux
goarch: amd64
cpu: Some CPU
# commit ${'c'.repeat(40)}
BenchmarkSum/size=1000/variant=js\t1000\t90 ns/op\t11111.11 MB/s
BenchmarkSum/size=1000/variant=js\t1000\t100 ns/op\t10000 MB/s
BenchmarkSum/size=1000/variant=js\t1000\t110 ns/op\t9090.909 MB/s
BenchmarkSum/size=1000/variant=wasm\t1000\t190 ns/op
BenchmarkSum/size=1000/variant=wasm\t1000\t200 ns/op
BenchmarkSum/size=1000/variant=wasm\t1000\t210 ns/op
# skipped: BenchmarkSum/size=1000/variant=native
# crash: BenchmarkSum/size=1000/variant=simd
`);
  expect(await render('gobench', OUTLINE)).toBe('BenchmarkSum/variant=js\t1\t12.5 ns/op\n');
});

test('a variant with too few trials for benchstat is named, and gets no more lines than it has trials', () => {
  const trials = (count) => Array(count).fill(100);
  const report = (...variants) => {
    const user = project({ 'a.json': JSON.stringify(resultOf([caseOf(variants)])) });
    return user.twinbench(['report', 'a.json', '--format', 'gobench']);
  };
  const { stdout, stderr } = report(timed('six', trials(6)), timed('five', trials(5)));
  expect(stdout.match(/^Benchmark.*five/gm)).toHaveLength(5);
  expect(stderr).toContain('± ∞ for BenchmarkSum/variant=five. Measure with --trials 6 or more.');
  expect(report(timed('six', trials(6)))).toMatchObject({ status: 0, stderr: '' });
});

test('awkward text leaves a Go line its four fields and its name three parts', async () => {
  const lines = await goLines(AWKWARD_RUN);
  expect(lines).toHaveLength(2 * AWKWARD.length);
  for (const [name, ...rest] of lines) {
    expect(name).toMatch(/^Benchmark[A-Z][^/]*\/[^/=]+=[^/=]+\/variant=[^/=]+$/);
    expect(rest).toEqual(['1000', expect.stringMatching(/^[12]$/), 'ns/op']);
  }
});

test("of a check, trackers get the working tree's side under a run's names", async () => {
  const report = await json('bencher', CHECK);
  expect(Object.keys(report)).toEqual(
    ['steady', 'worse', 'added', 'worst', 'fluke'].map((name) => `sum/${name}`),
  );
  expect(report['sum/worst'].latency.value).toBe(150);
});

test.for(Object.keys(NAMES))(
  '%s: names are unique, and do not depend on their neighbours',
  async (format) => {
    const lookalikes = [
      'a',
      'A',
      'a b',
      'a%20b',
      'a_b',
      'a/b',
      '"a/b"',
      'a-1',
      'a-2',
      'a-bencher-ignore',
      '1',
      '"1"',
      '\x1b',
      '\\x1b',
      '\ud800',
      '\ufffd',
      'a=a',
      'a#a',
    ];
    const text = fc.constantFrom(...lookalikes, ...AWKWARD);
    const value = fc.oneof(text, fc.constantFrom(1, true, 'true'));
    const identity = fc.tuple(text, fc.dictionary(text, value, { maxKeys: 1 }), text);
    const identities = [
      ...lookalikes.flatMap((one) => [
        [one, {}, 'v'],
        ['s', { p: one }, 'v'],
        ['s', {}, one],
      ]),
      ['s', { p: 1 }, 'v'],
      ...fc.sample(identity, { seed: 1, numRuns: 200 }),
    ];
    const cases = [...new Map(identities.map((one) => [JSON.stringify(one), one])).values()].map(
      ([suite, params, name]) => caseOf([timed(name, [1])], params, suite),
    );
    const together = await NAMES[format](resultOf(cases));
    expect(new Set(together).size).toBe(cases.length);
    const alone = await Promise.all(cases.map((one) => NAMES[format](resultOf([one]))));
    expect(alone.flat()).toEqual(together);
  },
);

test('suites of one name are told apart by their files, and parameters are sorted', async () => {
  const inFile = (file, params) => ({ ...caseOf([timed('js', [1])], params), file });
  const result = resultOf([
    inFile('x.ts', { b: 1, a: 2 }),
    inFile('y.ts', { a: 2, b: 1 }),
    inFile('y.ts', { a: 2, b: 1 }),
  ]);
  expect(await NAMES.bencher(result)).toEqual([
    'sum#x.ts/a=2/b=1/js',
    'sum#y.ts/a=2/b=1/js',
    'sum#y.ts#2/a=2/b=1/js',
  ]);
});

test("a variant cannot be taken for another's aggregate in Google Benchmark's format", async () => {
  const result = resultOf([caseOf([timed('a', [1, 2]), timed('a_mean', [1, 2])])]);
  expect(new Set(await NAMES['google-benchmark'](result)).size).toBe(8);
});

test('a CPU time that was not measured is labelled, and is not zero', async () => {
  expect((await json('google-benchmark', OUTLINE)).benchmarks).toMatchObject([
    { real_time: 12.5, cpu_time: 12.5, label: 'cpu_time repeats real_time' },
  ]);
});

const COMPARE = '/usr/share/benchmark/compare.py';
const python = ['python3', '/usr/bin/python3'].find(
  (one) =>
    spawnSync(one, ['-c', 'import importlib.util as u; assert u.find_spec("scipy")']).status === 0,
);
const required = process.env.CI === 'true' && process.platform === 'linux';

test.skipIf(!required && !(python && existsSync(COMPARE)))(
  "Google Benchmark's compare.py finds the change",
  async () => {
    const report = (factor) => {
      const times = [100, 101, 102, 103, 104, 105, 106, 107, 108].map((ns) => ns * factor);
      const changed = caseOf([timed('js', times)]);
      return render(
        'google-benchmark',
        resultOf([
          changed,
          ...RUN.cases,
          ...AWKWARD_RUN.cases,
          { ...OUTLINE.cases[0], suite: 'outline' },
        ]),
      );
    };
    const { dir, read } = project({ 'old.json': await report(1), 'new.json': await report(1.5) });
    const run = spawnSync(
      python,
      ['-B', COMPARE, '--no-color', '-d', 'diff.json', 'benchmarks', 'old.json', 'new.json'],
      { cwd: dir, encoding: 'utf8' },
    );
    expect(run.status, run.stderr).toBe(0);
    const diff = Object.fromEntries(JSON.parse(read('diff.json')).map((one) => [one.name, one]));
    expect(diff['sum/js_mean'].measurements).toMatchObject([
      { real_time: 104, real_time_other: 156, cpu_time: 52, time: 0.5, cpu: 0.5 },
    ]);
    expect(diff['sum/js'].utest.nr_of_repetitions).toBe(9);
    expect(diff['sum/js'].utest.time_pvalue).toBeLessThan(0.001);
    expect(diff['sum/size=1000/wasm_mean'].measurements[0].time).toBe(0);
    expect(diff.OVERALL_GEOMEAN.measurements[0].time).toBeGreaterThan(0);
  },
);
