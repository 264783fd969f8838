import { expect, test } from 'vitest';
import { findGrowth } from '../../dist/pipeline/record/growth.js';
import { fitGrowth } from '../../dist/stats/growth.js';
import { noise } from '../method/noise.js';
import { caseOf, measured, OPTIMIZED_AWAY } from '../samples/variants.js';

const SIZES = [16, 128, 1_024, 8_192, 65_536, 524_288];
const ORDERS = [
  ['O(1)', () => 1],
  ['O(log n)', Math.log2],
  ['O(n)', (n) => n],
  ['O(n log n)', (n) => n * Math.log2(n)],
  ['O(n²)', (n) => n * n],
];
const fit = (cost, sizes = SIZES) => fitGrowth(sizes.map((size) => ({ size, ns: 7 * cost(size) })));

test.each(ORDERS)(
  '%s is found through a few percent of noise, in any order of sizes',
  (order, cost) => {
    const { normal } = noise(1);
    const found = fit((n) => cost(n) * (1 + 0.03 * normal()), SIZES.toReversed());
    expect(found).toMatchObject({ order, cliffs: [] });
    expect(found.error).toBeLessThan(0.06);
  },
);

test.each(ORDERS)(
  'a cliff in %s is pointed out, and does not pass for another order',
  (order, cost) => {
    expect(fit((n) => cost(n) * (n > 10_000 ? 4 : 1))).toMatchObject({
      order,
      cliffs: [{ from: 8_192, to: 65_536, factor: expect.closeTo(4, 1) }],
    });
  },
);

test('growth that is none of the orders fits badly, and its slope tells the truth', () => {
  const cubic = fit((n) => n ** 3);
  expect(cubic).toMatchObject({ exponent: expect.closeTo(3, 6), cliffs: [] });
  expect(cubic.error).toBeGreaterThan(1);
});

test('each reliable variant gets a fit for each value of the other parameters', () => {
  const cases = SIZES.flatMap((size) => [
    caseOf([measured('a', size), measured('hollow', 1, OPTIMIZED_AWAY)], { size, kind: 'scan' }),
    caseOf([measured('a', 5)], { size, kind: 'index' }),
  ]);
  expect(findGrowth(cases)).toMatchObject([
    { variant: 'a', param: 'size', params: { kind: 'scan' }, order: 'O(n)' },
    { variant: 'a', param: 'size', params: { kind: 'index' }, order: 'O(1)' },
  ]);
});

test.each([[[10, 1_000]], [[100, 101, 102]], [['a', 'b', 'c']]])(
  'the sizes %j get no fit',
  (sizes) => {
    expect(findGrowth(sizes.map((size) => caseOf([measured('a', 5)], { size })))).toEqual([]);
  },
);

test('over three sizes, a cost per item that overtakes a fixed one is no cliff', () => {
  const sizes = [16, 1_024, 65_536];
  expect(fit((n) => 2_000 + n, sizes).cliffs).toEqual([]);
  expect(fit((n) => n * (n > 10_000 ? 4 : 1), sizes).cliffs).toHaveLength(1);
});

test('a step in which throughput rises, or holds, is no cliff', () => {
  const sizes = [16, 256, 4_096, 32_768, 262_144, 2 ** 21, 2 ** 24, 2 ** 27];
  const timesNs = [8.7, 9.2, 72.1, 578, 4_637, 39_616, 356_040, 6_093_521];
  const { cliffs } = fit((n) => timesNs[sizes.indexOf(n)], sizes);
  expect(cliffs.map(({ from }) => from)).toEqual([2 ** 24]);
});
