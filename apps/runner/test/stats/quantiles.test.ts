import { expect, test } from 'vitest';
import { median, quantile } from '../../dist/stats/descriptive.js';
import { criticalT } from '../../dist/stats/ratio.js';

// From SciPy 1.10.1: scipy.stats.t.isf(alpha / 2, degrees).
test.each([
  [0.05, 1, 12.706204736432102],
  [0.05, 2, 4.3026527299112765],
  [0.05, 9, 2.262157162740992],
  [0.01, 4, 4.604094871415898],
  [0.5, 3, 0.764892328080891],
  [0.05, 1.5, 6.016663107990451],
  [0.01, 2.37, 7.680186673810417],
  [0.001, 7.8, 5.104378239201851],
  [1e-6, 1, 636619.7723669233],
  [1e-6, 2.5, 290.523061599015],
  [1e-9, 4, 278.309779911232],
  [5e-8, 111, 5.852027232590234],
  [1e-4, 999, 3.9063595611017643],
  [1e-5, 1.01, 57169.1839195574],
  [0.05, 100_000, 1.9599877075346097],
])("t for alpha %d and %d degrees of freedom is SciPy's", (alpha, degrees, expected) => {
  expect(criticalT(alpha, degrees) / expected).toBeCloseTo(1, 7);
});

// From SciPy 1.10.1: scipy.stats.scoreatpercentile(values, 100 * probability).
test.each([
  [0, 0.25],
  [0.1, 2.45],
  [0.25, 7],
  [0.5, 9],
  [0.9, 280.00000000000017],
  [0.99, 927.9999999999999],
  [1, 1000],
])("the %d quantile of a sample is SciPy's", (probability, expected) => {
  const values = Object.freeze([12.5, 3, 100, 7, 7, 41, 0.25, 9, 1000]);
  expect(quantile(values, probability)).toBeCloseTo(expected, 9);
});

test('a median needs neither an odd count nor more than one value', () => {
  expect([median([4, 1, 2, 10]), median([3])]).toEqual([3, 3]);
});
