import { expect, test } from 'vitest';
import { counterpartOf } from '../../../dist/commands/check/comparisons.js';
import { Catalogue } from '../../../dist/worker/suite-formats/other-tools/catalogue.js';

function suitesOf(benchmarks) {
  const catalogue = new Catalogue();
  for (const [suite, name, grid] of benchmarks) catalogue.add({ suite, name, grid });
  return catalogue.describe();
}

/** For each of the tree's benchmarks, the index of its suite on the base. */
const pairsOf = (tree, base) =>
  suitesOf(tree).flatMap(({ name, params, variants }, suiteIndex) =>
    variants.map((variant) => {
      const first = Object.fromEntries(Object.entries(params).map(([key, [one]]) => [key, one]));
      const planned = { suite: name, suiteIndex, params: first };
      return counterpartOf({ planned, variant }, { suites: suitesOf(base) }).suiteIndex;
    }),
  );

test('suites of one name are paired by their parameters, not by their order', () => {
  const sized = (...sizes) => sizes.map((n) => ['s', 'a', { n: [n] }]);
  expect(pairsOf(sized(1, 10, 100), sized(10, 100))).toEqual([undefined, 0, 1]);
});

test('numbered names are paired only where both sides have as many', () => {
  const [a, b] = [
    ['s', 'a'],
    ['s', 'b'],
  ];
  expect(pairsOf([a, a, b], [a, a, b])).toEqual([0, 0, 0]);
  expect(pairsOf([a, a, b], [a, b])).toEqual([undefined, undefined, 0]);
  expect(pairsOf([a, ['s (2)', 'a']], [a])).toEqual([undefined, undefined]);
});

test("a number that is the user's own ties a name to no other", () => {
  const sized = (...sizes) => sizes.map((n) => ['s', `sort (${n})`]);
  expect(pairsOf(sized(2, 10), sized(2))).toEqual([0, undefined]);
});
