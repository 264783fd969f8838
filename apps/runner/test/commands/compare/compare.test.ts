import { expect, test } from 'vitest';
import { compareResults } from '../../../dist/findings/compare/compare.js';
import { noise } from '../../method/noise.ts';
import { checkedCase, onMachine, resultOf, runAt, timed } from '../../samples/stored.ts';
import { caseOf, OPTIMIZED_AWAY } from '../../samples/variants.ts';
import { project } from '../project.ts';

const CRITERIA = { drift: 70, threshold: 2, confidence: 95 };
const compare = (old, now, more) =>
  compareResults(resultOf(old), resultOf(now), { ...CRITERIA, ...more });
const between = (old, now, more) =>
  compare([caseOf([timed('js', old)])], [caseOf([timed('js', now)])], more).compared[0];

function command(old, now, ...flags) {
  const files = { 'old.json': JSON.stringify(old), 'new.json': JSON.stringify(now) };
  return project(files).twinbench(['compare', 'old.json', 'new.json', ...flags]);
}

test.each([70, 0])('the best single run wins nothing, with %d%% of drift allowed', (drift) => {
  const a = [55, 52, 53, 58, 51, 56];
  expect(between(a, [39, 76, 64, 48, 57, 61], { drift }).verdict).toBe('inconclusive');
  expect(between(a, [149, 140, 167, 150, 261, 189], { drift }).verdict).toBe('slower');
  expect(between([149, 140, 167, 150, 261, 189], a, { drift }).verdict).toBe('faster');
});

test.each([3, 6])(
  'with %d trials of 20 cases, the worst drift raises few alarms, and 2.5 times is found',
  (length) => {
    const { normal } = noise(1);
    const run = (level) =>
      Array.from({ length: 20 }, (_, size) => {
        const times = Array.from({ length }, () => level * Math.exp(0.05 * normal()));
        return caseOf([timed('js', times)], { size });
      });
    const slower = (factor) =>
      compare(run(100), run(100 * factor)).compared.filter(({ verdict }) => verdict === 'slower');
    expect(Array.from({ length: 100 }).filter(() => slower(1.67).length > 0).length).toBeLessThan(
      3,
    );
    expect(slower(2.5)).toHaveLength(20);
  },
);

test('three trials show a steady twofold slowdown among 100 cases, and a noisy threefold one', () => {
  const run = (times) =>
    Array.from({ length: 100 }, (_, size) => caseOf([timed('js', times)], { size }));
  const verdict = (old, now) => compare(run(old), run(now)).compared[0].verdict;
  expect(verdict([98, 100, 102], [196, 200, 204])).toBe('slower');
  expect(verdict([85, 100, 115], [255, 300, 345])).toBe('slower');
  expect(verdict([98, 100, 102], [290, 300, 900])).toBe('slower');
  expect(verdict([98, 100, 102], [100, 100, 900])).toBe('inconclusive');
});

test('a single trial shows a slowdown from 2.25 times', () => {
  expect(between([100], [226]).verdict).toBe('slower');
  expect(between([90, 110], [900, 1_100]).verdict).toBe('slower');
  expect(between([100], [224]).verdict).toBe('inconclusive');
});

test('zero against zero is a ratio of 1', () => {
  const { ratio, verdict } = between([0, 0, 0], [0, 0, 0]);
  expect(ratio).toEqual({ estimate: 1, low: expect.closeTo(1 / 1.7), high: expect.closeTo(1.7) });
  expect(verdict).toBe('inconclusive');
});

test('a time that was optimised away gives no ratio', () => {
  const old = [caseOf([timed('js', [0.01, 0.01], OPTIMIZED_AWAY)])];
  const [row] = compare(old, [caseOf([timed('js', [1, 1])])]).compared;
  expect([row.ratio, row.verdict]).toEqual([undefined, 'inconclusive']);
});

test('a case is found again in another file, with its parameters in another order', () => {
  const old = caseOf([timed('js', [1])], { a: 1, b: 2 });
  const { compared } = compare([old], [{ ...old, file: 'moved.ts', params: { b: 2, a: 1 } }]);
  expect(compared.map(({ entry }) => entry.name)).toEqual(['sum a=1 b=2']);
});

test('cases that print alike are not mixed up', () => {
  const cases = [
    caseOf([timed('js', [1])], { a: 1 }),
    caseOf([timed('js', [20])], { a: '1' }),
    { ...caseOf([timed('js', [300])], { a: 1 }), file: 'other.ts' },
  ];
  const { compared } = compare(cases, cases.toReversed());
  expect(compared.map(({ ratio }) => ratio.estimate)).toEqual([1, 1, 1]);
});

test("of two checks, each variant's working tree side is compared", () => {
  const { compared } = compare(
    [checkedCase('js', 1), checkedCase('wasm', 2)],
    [checkedCase('wasm', 8), checkedCase('js', 1)],
  );
  expect(compared.map(({ entry, ratio }) => [entry.variant.name, ratio.estimate])).toEqual([
    ['wasm', 4],
    ['js', 1],
  ]);
});

test('drift exits 0 and a gross slowdown exits 1, both called unpaired', () => {
  const drifted = command(runAt(0, 100), runAt(1, 167, onMachine({ kernel: '7', memoryBytes: 1 })));
  expect(drifted).toMatchObject({ status: 0, stdout: expect.stringContaining('unpaired') });
  const slowed = command(runAt(0, 100), runAt(1, 200));
  expect(slowed).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/js .* 2\.00 .*slower/),
  });
});

test.each([
  [onMachine({ cpu: 'Other' }), 'different machines', '--allow-different-machines'],
  [{ complete: false }, 'is incomplete', '--allow-incomplete'],
])('%j is refused unless told otherwise', (change, cause, flag) => {
  const results = [runAt(0, 100), runAt(1, 100, change)];
  const { status, stderr } = command(...results);
  expect([status, stderr.includes(cause), stderr.includes(flag)]).toEqual([2, true, true]);
  expect(command(...results, flag)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(cause),
  });
});

test('added and removed cases are listed, and with none in common it exits 2', () => {
  const other = resultOf([caseOf([timed('js', [1])], {}, 'sort\x1b[2J')]);
  const { status, stdout, stderr } = command(runAt(0, 100), other);
  expect(stdout).toBe('Added\n  sort\\x1b[2J: js\n\nRemoved\n  sum: js\n');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Nothing could be compared')]);
});

test('a variant that has begun to fail exits 3, though another is slower', () => {
  const failed = { name: 'js', status: 'crash', message: 'It died.', warnings: [] };
  const old = resultOf([caseOf([timed('js', [100]), timed('wasm', [100])])]);
  expect(command(old, resultOf([caseOf([failed, timed('wasm', [900])])]))).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('sum: js: It died.'),
  });
});
