import { expect, test } from 'vitest';
import { crossoversOf } from '../../dist/findings/crossovers.js';
import { checked, failed } from '../samples/results.js';
import { judged, sweepOf } from '../samples/sweeps.js';
import { caseOf, measured } from '../samples/variants.js';

const CROSSES = { 1: 2, 100: 0.5 };
const CROSSING = { becomes: 'faster', from: 1, to: 100, about: 10 };

test('other parameters are held fixed', () => {
  const cases = [
    ...sweepOf(CROSSES, { params: { keys: 'random' } }),
    ...sweepOf({ 1: 2, 50: 2 }, { params: { keys: 'sorted' } }),
    ...sweepOf({ 200: 0.5 }, { params: { keys: 'equal' } }),
  ];
  expect(crossoversOf({ cases })).toEqual([
    {
      suite: 'sum',
      param: 'size',
      params: { keys: 'random' },
      variant: 'native',
      against: 'js',
      crossings: [CROSSING],
    },
  ]);
});

test('each numeric parameter is swept in turn', () => {
  const cases = [
    ...sweepOf(CROSSES, { params: { threads: 1 } }),
    ...sweepOf({ 1: 2, 100: 2 }, { params: { threads: 8 } }),
  ];
  expect(crossoversOf({ cases }).map(({ param, params }) => [param, params])).toEqual([
    ['size', { threads: 1 }],
    ['threads', { size: 100 }],
  ]);
});

test('suites of one name in two files are two sweeps', () => {
  const inFile = (file, ratios) => sweepOf(ratios).map((one) => ({ ...one, file }));
  const cases = [...inFile('a.js', CROSSES), ...inFile('b.js', { 1000: 2 })];
  expect(crossoversOf({ cases })).toMatchObject([{ file: 'a.js', crossings: [CROSSING] }]);
});

test('twins cross too, and are not repeated where one is the baseline', () => {
  const twins = (ratio) => [{ wasm: 'wasm', native: 'native', ...judged(ratio) }];
  const three = Object.entries(CROSSES).map(([size, ratio]) => ({
    ...caseOf(
      [
        measured('js', 1),
        measured('wasm', 9 * ratio, judged(9 * ratio)),
        measured('native', 9, judged(9)),
      ],
      { size: Number(size) },
    ),
    twins: twins(ratio),
  }));
  const two = sweepOf(CROSSES, { name: 'wasm', baseline: 'native' }).map((one) => ({
    ...one,
    twins: twins(CROSSES[one.params.size]),
  }));
  for (const cases of [three, two]) {
    expect(crossoversOf({ cases })).toMatchObject([
      { variant: 'wasm', against: 'native', crossings: [CROSSING] },
    ]);
  }
});

test.each([0, 1])('a size at which variant %d failed or is unreliable is passed over', (index) => {
  const cases = sweepOf({ 1: 2, 3: 2, 30: 0.5, 100: 0.5 });
  cases[1].variants[index].warnings = [{ code: 'optimized-away', message: '' }];
  cases[2].variants[index] = failed(cases[2].variants[index].name, 'crash');
  expect(crossoversOf({ cases })[0].crossings).toEqual([CROSSING]);
});

test('a size has a unit only if the throughput counts just that', () => {
  const unitWith = (more) => crossoversOf({ cases: sweepOf(CROSSES, { more }) })[0].unit;
  expect(unitWith((size) => ({ bytes: size }))).toBe('byte');
  expect(unitWith((size) => ({ bytes: 4 * size, items: size }))).toBe('item');
  expect(unitWith(() => ({ bytes: 100 }))).toBeUndefined();
});

test('another quantity is read through its accessor', () => {
  const cases = sweepOf({ 1: 2, 100: 2 }, { more: (size) => ({ memory: judged(CROSSES[size]) }) });
  expect(crossoversOf({ cases })).toEqual([]);
  expect(crossoversOf({ cases }, { ofVariant: ({ memory }) => memory })[0].crossings).toEqual([
    CROSSING,
  ]);
});

test('a check has no crossovers', () => {
  const cases = [1, 100].map((size) => checked('js', 'same', 1, { size }));
  for (const { variants, params } of cases)
    Object.assign(variants[1], judged(CROSSES[params.size]));
  expect(crossoversOf({ cases })).toEqual([]);
});
