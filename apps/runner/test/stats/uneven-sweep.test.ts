import { expect, test } from 'vitest';
import { fitGrowth } from '../../dist/stats/growth.js';

test('a smooth cubic has no cliff, even where the sizes are unevenly spaced', () => {
  const points = [10, 20, 40, 400].map((size) => ({ size, ns: size ** 3 }));
  expect(fitGrowth(points).cliffs).toEqual([]);
});
