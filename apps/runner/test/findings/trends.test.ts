import { expect, test } from 'vitest';
import { parseLine, toLine } from '../../dist/commands/history/lines.js';
import { recordsOf } from '../../dist/commands/history/record.js';
import { analyse } from '../../dist/findings/trends/analyse.js';
import { trendsAsJson } from '../../dist/report/history-json.js';
import { renderHistoryPage } from '../../dist/report/html/history-page.js';
import { noise } from '../method/noise.ts';
import { atCommit, checkedCase, checkOf, onMachine, runAt } from '../samples/stored.ts';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const reread = (records) => analyse(records.flatMap((record) => parseLine(toLine(record).trim())));
const trendsOf = (results) => reread(results.flatMap((one) => recordsOf(one, new Date(0))));

function chainsOf(results) {
  const { chains, runs } = trendsOf(results);
  return chains.map(({ links, total }) => {
    const commits = [runs[links[0].run].base, ...links.map(({ run }) => runs[run].commit.sha)];
    return `${commits.join(' ')}: ${total.estimate.toFixed(3)}`;
  });
}

test('each machine has its own series, which a new kernel does not end', () => {
  const { series, machines } = trendsOf([
    runAt(0, 100),
    runAt(1, 500, onMachine({ cpu: 'Other' })),
    runAt(2, 101, onMachine({ kernel: '7.0', memoryBytes: 1 })),
  ]);
  expect(series.map(({ machine, nsPerCall }) => [machines[machine].cpu, nsPerCall])).toEqual([
    ['AMD EPYC', [100, 101]],
    ['Other', [500]],
  ]);
});

test('another WASM tier is another series', () => {
  const settings = { ...runAt(0, 1).settings, wasmTier: 'liftoff' };
  const { series } = trendsOf([runAt(0, 100), runAt(1, 220, { settings })]);
  expect(series.map((one) => one.case)).toEqual(['sum', 'sum --wasm-tier liftoff']);
});

test('a change point names its commits, in whatever order the records lie', () => {
  const results = times(20, (index) => runAt(index, index < 12 ? 100 : 150));
  const trends = trendsOf(results);
  const [{ fromRun, toRun, ratio }] = trends.series[0].changes;
  expect([fromRun, toRun].map((run) => trends.runs[run].commit.sha)).toEqual(['c11', 'c12']);
  expect(ratio).toBeCloseTo(1.5);
  expect(trendsOf(results.toReversed())).toEqual(trends);
});

test('ten slowdowns of 1% on ten machines chain to one of 10%', () => {
  const checks = times(10, (at) => checkOf(at, at + 1, 1.01, onMachine({ cpu: `CPU ${at}` })));
  const { chains } = trendsOf(checks);
  expect(chains).toHaveLength(1);
  expect(chains[0].total.estimate).toBeCloseTo(1.104622, 6);
  // Student's t at 99% is 4.0321 for one check's 5 degrees of freedom, and 2.6778 for all 50.
  const margin = (0.004 / 4.0321) * Math.sqrt(10) * 2.6778;
  expect(Math.log(chains[0].total.high / chains[0].total.estimate)).toBeCloseTo(margin, 5);
});

test("a chain's interval holds the truth 99 times in 100", () => {
  const { normal } = noise(1);
  const [template] = recordsOf(checkOf(0, 1, 1), new Date(0));
  const misses = times(1_000, () => {
    const records = times(5, (at) => {
      const trials = times(6, () => 0.01 + 0.01 * (1 + at) * normal());
      const mean = trials.reduce((sum, one) => sum + one) / 6;
      const error = Math.sqrt(trials.reduce((sum, one) => sum + (one - mean) ** 2, 0) / 30);
      const paired = { sum: { js: [Math.exp(mean), error, 6] } };
      return { ...template, id: `${at}`, base: `c${at}`, commit: atCommit(at + 1).commit, paired };
    });
    const { low, high } = reread(records).chains[0].total;
    return low > Math.exp(0.05) || high < Math.exp(0.05);
  }).filter(Boolean);
  expect(misses.length).toBeGreaterThan(2);
  expect(misses.length).toBeLessThan(20);
});

test('a long chain is whole in the JSON, and thinned on the page', () => {
  const cases = [checkedCase('js', 1.001), checkedCase('wasm', 1)];
  const trends = trendsOf(times(1_200, (at) => checkOf(at, at + 1, 1, { cases })));
  expect(JSON.parse([...trendsAsJson(trends)].join(''))).toEqual(
    JSON.parse(JSON.stringify(trends)),
  );
  const page = renderHistoryPage(trends);
  expect(page).toContain('After 1,200 checks');
  expect(page.match(/"run":\d+/g)).toHaveLength(2 * 401);
  expect(page).toContain('"run":1199');
});

test('reruns of one pair are averaged, not multiplied', () => {
  const rerun = checkOf(0, 1, 1.21, { startedAt: '2027-01-01T00:00:00.000Z' });
  expect(chainsOf([checkOf(0, 1, 1), checkOf(1, 2, 2), rerun])).toEqual(['c0 c1 c2: 2.200']);
});

test('side branches, spanning checks and gaps never join the main line', () => {
  const main = [checkOf(0, 1, 1.1), checkOf(1, 2, 1.1), checkOf(2, 3, 1.1)];
  const others = [checkOf(1, 7, 5), checkOf(0, 3, 1.3, { seed: 1 }), checkOf(8, 9, 3)];
  expect(chainsOf([...others, ...main]).sort()).toEqual([
    'c0 c1 c2 c3: 1.331',
    'c0 c3: 1.300',
    'c1 c7: 5.000',
    'c8 c9: 3.000',
  ]);
});

test('commits that were checked against each other do not loop', () => {
  expect(chainsOf([checkOf(0, 1, 2), checkOf(1, 0, 0.5)])).toEqual(['c1 c0 c1: 1.000']);
});

test('a check of uncommitted changes is not chained, and that is said', () => {
  const dirty = checkOf(0, 1, 2, { commit: { sha: 'c1', dirty: true } });
  const { chains, notices } = trendsOf([dirty, checkOf(2, 2, 2)]);
  expect([chains, notices]).toEqual([[], [expect.stringContaining('2 checks of uncommitted')]]);
});

test('each variant of a check has its own chain', () => {
  const cases = [checkedCase('js', 1.1), checkedCase('wasm', 0.5)];
  const { chains } = trendsOf([checkOf(0, 1, 1, { cases }), checkOf(1, 2, 1, { cases })]);
  expect(chains.map(({ variant, total }) => [variant, total.estimate])).toEqual([
    ['js', expect.closeTo(1.21)],
    ['wasm', expect.closeTo(0.25)],
  ]);
});

test('a link with no interval leaves its chain unbounded, and one with no noise is exact', () => {
  const totalWith = (margin) =>
    trendsOf([checkOf(0, 1, 1, { cases: [checkedCase('js', 1, margin)] })]).chains[0].total;
  expect(totalWith(40)).toEqual({ estimate: 1, low: 1e-15, high: 1e15 });
  expect(totalWith(0)).toEqual({ estimate: 1, low: 1, high: 1 });
});
