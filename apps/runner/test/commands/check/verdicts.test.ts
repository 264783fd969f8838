import { expect, test } from 'vitest';
import { readResult } from '../../../dist/system/read-result.js';
import { library, QUICK, repository, SIMPLE, suite } from './repository.js';

test('a gross slowdown exits 1 and is named, unless its suite has a threshold above it', () => {
  const user = repository({ ...SIMPLE, 'b.bench.mjs': suite('b') });
  user.commit({
    'lib.mjs': library(40_000),
    'twinbench.config.json': '{ "thresholds": { "b": 100000, "typo": 1 }, "trials": 4 }',
  });
  const run = user.check(['--base', 'HEAD~1', '--budget', '0.3', '--confidence', '90']);
  expect(run.status, run.stderr).toBe(1);
  expect(run.outcomes['a js']).toBe('regression');
  expect(run.stdout).toMatch(/outcome\n {2}a js .* \+\d+.* regression\n/);
  expect(run.stderr).toContain('"thresholds" names "typo"');

  const { base, cases, settings } = readResult(user.path('.twinbench/out.json'));
  expect(base).toEqual({ ref: 'HEAD~1', sha: user.git('rev-parse', 'HEAD~1') });
  expect(settings.comparisons).toBe(2);
  expect(cases[0].baseline).toBe('js (base)');
  expect(cases[0].variants.map(({ name }) => name)).toEqual(['js (base)', 'js']);
  expect(cases[0].variants[1].ratio.estimate).toBeGreaterThan(5);
  expect(cases[1].check).toEqual({ variant: 'js', outcome: 'same', thresholdPercent: 100_000 });
});

test('outputs that differ between the sides exit 3, and both are shown', () => {
  const user = repository();
  user.write({ 'lib.mjs': library(2_000, 2) });
  const { status, outcomes, result } = user.check();
  expect([status, outcomes]).toEqual([3, { 'a js': 'failed' }]);
  expect(result.cases[0].variants[1].message).toMatch(
    /"js" returned 2, but "js \(base\)" returned 1.*give the suite an `expect`/s,
  );
});

test('what cannot run on the base is new, and alone it is a check that measured nothing', () => {
  const user = repository();
  user.write({
    'fresh.mjs': library(2_000),
    'module.bench.mjs': suite('module', './fresh.mjs'),
    'lib.mjs': `${library(2_000)}\nexport const added = work;`,
    'export.bench.mjs': suite('export').replace('{ work }', '{ added as work }'),
  });
  const all = user.check();
  expect(all.status, all.stderr).toBe(0);
  expect(all.outcomes).toMatchObject({ 'module js': 'new', 'export js': 'new' });
  expect(all.result.cases[2].variants.map(({ status }) => status)).toEqual(['skipped', 'ok']);
  expect(all.stdout).toMatch(/module js, not compared: .*fresh\.mjs/s);

  const alone = user.check([...QUICK, 'module.bench.mjs']);
  expect(alone.status).toBe(2);
  expect(alone.stderr).toMatch(/measured nothing.*--prepare/);
});

test('a check whose every variant is skipped does not pass, and one that cannot load fails', () => {
  const user = repository({
    'a.bench.mjs': `export default { name: 'a', variants: { native() {
      throw Object.assign(new Error('no addon'), { code: 'TWINBENCH_UNAVAILABLE' });
    } } };`,
  });
  const skipped = user.check();
  expect([skipped.status, skipped.outcomes]).toEqual([2, { 'a native': 'skipped' }]);
  expect(skipped.stdout).toContain('no addon');

  user.write({ 'a.bench.mjs': "throw new Error('broken')" });
  const broken = user.check();
  expect([broken.status, broken.outcomes]).toEqual([3, { 'a.bench.mjs (import)': 'failed' }]);
});

test('a filter leaves out the baseline, and shards share one chance of error', () => {
  const user = repository({
    ...SIMPLE,
    'a.bench.mjs': `import { work } from './lib.mjs';
      export default { name: 'a', params: { n: [1, 2] }, variants: { first: () => work, second: () => work } };`,
  });
  const { result } = user.check([...QUICK, '--filter', 'second', '--shard', '2/2']);
  expect(result.cases.map((one) => [one.params, one.check.variant])).toEqual([
    [{ n: 2 }, 'second'],
  ]);
  expect(result.shard).toMatchObject({ index: 2, count: 2 });
  expect(result.cases[0].alpha).toBeCloseTo(0.01 / 2, 9);
});

test('a slowdown in a call that drops its result is a regression', () => {
  const decoding = (count) => `const text = 'a%20b'.repeat(${count});
    export function work() { decodeURIComponent(text); }`;
  const user = repository({ ...SIMPLE, 'lib.mjs': decoding(100) });
  user.write({ 'lib.mjs': decoding(3_000) });
  const { status, outcomes } = user.check([
    '--trials',
    '4',
    '--budget',
    '0.3',
    '--confidence',
    '90',
  ]);
  expect([status, outcomes]).toEqual([1, { 'a js': 'regression' }]);
});
