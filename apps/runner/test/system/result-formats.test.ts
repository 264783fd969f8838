import { expect, test } from 'vitest';
import { render as toTracker } from '../../dist/report/formats/github-action-benchmark.js';
import { render as toGoogle } from '../../dist/report/formats/google-benchmark.js';
import { readAnyResult, readRuns } from '../../dist/system/read-any-result.js';
import { toNsPerCall } from '../../dist/system/result-formats/units.js';
import { project } from '../commands/project.ts';
import { dataJs, writtenBy } from '../samples/other-tools.ts';
import { resultOf, SAVED_FORMS, timed } from '../samples/stored.ts';
import { caseOf, OPTIMIZED_AWAY } from '../samples/variants.ts';

const saved = (content) => project({ file: content }).path('file');
const read = (content) => readAnyResult(saved(content));
const variantsOf = ({ cases }) => cases.flatMap(({ variants }) => variants);

/** Each variant's nanoseconds to three digits, or else its status. */
function outline({ cases }) {
  return cases.flatMap(({ suite, params, variants }) =>
    variants.map(({ name, status, nsPerCall }) => [
      [suite, ...Object.values(params), name].join(' | '),
      status === 'ok' ? Number(nsPerCall.toPrecision(3)) : status,
    ]),
  );
}

const EXPECTED = {
  'vitest-1.json': {
    'bench/sum.bench.js | top': 622e3,
    'sum | loop': 326e3,
    'sum | loop (2)': 775e3,
    'sum | throws': 'error',
    'sum > large | loop': 346e4,
  },
  'vitest-4.json': {
    'bench/sum.bench.js | top': 66_700,
    'sum | loop': 322e3,
    'sum | loop (2)': 197e3,
    'sum | throws': 'error',
    'sum > large | loop': 140e4,
  },
  'vitest-5.json': {
    'sum > small | loop': 129e3,
    'sum > small | twice': 268e3,
    'sum > throws | (test)': 'error',
  },
  'mitata.json': {
    'mitata | top': 112e3,
    'sum | loop': 75_100,
    'sum | loop (2)': 154e3,
    'sum | throws': 'error',
    'sized | 10000 | loop $n': 79_300,
    'sized | 20000 | loop $n': 166e3,
  },
  'hyperfine.json': {
    'hyperfine | 0.01 | sleep 0.01': 126e5,
    'hyperfine | 0.01 | false': 197e4,
    'hyperfine | 0.02 | sleep 0.02': 278e5,
    'hyperfine | 0.02 | false': 137e4,
  },
  'hyperfine-named.json': { 'hyperfine | nap': 156e5, 'hyperfine | nap (2)': 239e5 },
  'google-benchmark-1.7.txt': {
    'sum | sum/100': 64.9,
    'sum | sum/200': 102,
    'again | again/repeats:2': 2150,
    'summary | summary/repeats:2': 3810,
    'twin | twin': 2770,
    'twin | twin (2)': 2400,
    'broken | broken': 'error',
    'odd | odd': 0.781,
  },
};

test.each(Object.keys(EXPECTED))('%s is read in nanoseconds, with no ratio or verdict', (name) => {
  const result = read(writtenBy(name));
  expect(outline(result)).toEqual(Object.entries(EXPECTED[name]));
  expect(variantsOf(result).filter(({ ratio, verdict }) => ratio || verdict)).toEqual([]);
  expect(JSON.stringify(result)).not.toContain('/project');
});

test.each(Object.entries(SAVED_FORMS))('a file saved %s reads the same', (_, save) => {
  for (const text of [writtenBy('google-benchmark-1.9.txt'), `${dataJs([[['a', 1, 'ms']]])};\n`])
    expect(readRuns(saved(save(text)))).toEqual(readRuns(saved(text)));
});

test("vitest's names depend neither on the project's folder nor on which task was fastest", () => {
  const report = JSON.parse(writtenBy('vitest-5.json'));
  report.testResults[0].name = 'C:\\code\\bench\\sum.bench.js';
  report.testResults[0].assertionResults[0].benchmarks[0].tasks.reverse();
  expect(read(JSON.stringify(report))).toEqual(read(writtenBy('vitest-5.json')));
});

test("mitata's baseline, date, CPU and errors are kept", () => {
  const { cases, startedAt, machine } = read(writtenBy('mitata.json'));
  expect(cases[1].baseline).toBe('loop (2)');
  expect(cases[1].variants[2].message).toBe('no input');
  expect(startedAt).toBe(new Date(1798131142585).toISOString());
  expect(machine).toMatchObject({ cpu: 'Example CPU', platform: 'linux', arch: 'x64' });
});

test("Google Benchmark's repetitions are trials, its aggregates are not, and a skip is no error", () => {
  const variants = variantsOf(read(writtenBy('google-benchmark-1.9.txt')));
  expect(variants.slice(2, 4).map(({ trials }) => trials.length)).toEqual([2, 0]);
  expect(variants.at(-1)).toMatchObject({ status: 'skipped', message: 'no AVX' });
});

test("Google Benchmark's failure is not a time of zero, even without a message", () => {
  const text = writtenBy('google-benchmark-1.7.txt').replace('"error_message": "no input",', '');
  expect(outline(read(text))).toContainEqual(['broken | broken', 'error']);
});

test.each([
  ['2026-03-01 10:00:00+0530', '2026-03-01T10:00:00+05:30'],
  ['2026-03-01 10:00:00', undefined],
])("Google Benchmark's date %s is read as %s", (date, startedAt) => {
  const text = writtenBy('google-benchmark-1.7.txt').replace(/(?<="date": ")[^"]+/, date);
  expect(read(text).startedAt).toBe(startedAt);
});

test("hyperfine's thousands of runs are pooled, and an ignored failure is a warning", () => {
  const times = Array(5_001).fill(0.001);
  const results = [{ command: 'ls', mean: 0.001, times, exit_codes: [0, null] }];
  const [{ trials, warnings }] = variantsOf(read(JSON.stringify({ results })));
  expect(trials.length).toBeLessThanOrEqual(200);
  expect(trials.reduce((total, { calls }) => total + calls, 0)).toBe(5_001);
  expect(warnings).toMatchObject([{ code: 'exit-code' }]);
});

test('a repeated name does not take the name of another benchmark', () => {
  const results = ['a', 'a', 'a (2)'].map((command) => ({ command, mean: 1 }));
  const names = variantsOf(read(JSON.stringify({ results }))).map(({ name }) => name);
  expect(names).toEqual(['a', 'a (3)', 'a (2)']);
});

test.each([
  [4, 'ns/iter', 4],
  [4, 'µs', 4e3],
  [4, 'ms/op', 4e6],
  [4, 'Seconds', 4e9],
  [4, 'ops/sec', 25e7],
  [4, 'iter/sec', 25e7],
  [4, 'ops/ms', 25e4],
  [4, 'Hz', 25e7],
  [0, 'ops/sec', undefined],
  [-4, 'ms', undefined],
  [4, 'MB/s', undefined],
  [4, 'ns/byte', undefined],
  [4, 'allocs/op', undefined],
  [4, 'ops', undefined],
  [4, '', undefined],
])('%d "%s" is %s ns a call', (value, unit, ns) => {
  expect(toNsPerCall(value, unit)).toBe(ns);
});

test("in data.js, Go's long units are read, and Google Benchmark's statistics are not times", () => {
  const go = readRuns(saved(dataJs([[['Fib', 30, 'ns/op\t  16 B/op\t  1 allocs/op']]], 'go')));
  expect(outline(go.results[0])).toEqual([['Parser | Fib', 30]]);
  const rows = [
    ['sum', 2, 'us/iter'],
    ['sum', 4, 'us/iter'],
    ['sum_cv', 0.4, 'us/iter'],
  ];
  const { results, leftOut } = readRuns(saved(dataJs([rows], 'googlecpp')));
  expect(outline(results[0])).toEqual([['Parser | sum', 3e3]]);
  expect(leftOut).toEqual(['Parser: sum_cv (us/iter)']);
});

const OURS = resultOf([
  {
    ...caseOf([
      timed('a/"b"_mean', [10, 12, 14], { bytes: 64 }),
      timed('gone', [1, 1, 1], OPTIMIZED_AWAY),
    ]),
    suite: 'x=y#z',
    params: { fast: true, size: 1000, text: '1000' },
  },
]);

test("our export in Google Benchmark's format reads back with its names, trials and warnings", () => {
  const back = read(toGoogle(OURS));
  expect(outline(back)).toEqual(outline(OURS));
  expect(back.cases[0].params).toEqual(OURS.cases[0].params);
  expect(back.commit).toEqual(OURS.commit);
  expect(variantsOf(back)).toMatchObject([
    { bytes: 64, trials: [{ ownNs: 10e3 }, { ownNs: 12e3 }, { ownNs: 14e3 }], warnings: [] },
    { warnings: [{ code: 'optimized-away' }] },
  ]);
});

test('what we exported to github-action-benchmark comes back under its own names', () => {
  const benches = JSON.parse(toTracker(OURS)).map(({ name, value, unit }) => [name, value, unit]);
  const [back] = readRuns(saved(dataJs([benches]))).results;
  expect(outline(back)).toEqual(outline(OURS));
  expect(back.cases[0].params).toEqual(OURS.cases[0].params);
});
