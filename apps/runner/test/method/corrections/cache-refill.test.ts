import { expect, test } from 'vitest';
import { cacheRefill } from '../../../dist/method/corrections/cache-refill.js';

function ownUs(batchesUs, interrupted) {
  const slices = [{ batchesNs: batchesUs.map((us) => us * 1e3), interrupted }];
  return batchesUs.reduce((a, b) => a + b) - cacheRefill({ trials: [{ slices }] })[0] / 1e3;
}

test('an interrupted batch of ordinary length counts as an uninterrupted one', () => {
  expect(ownUs([340, 360, 480, 350, 450], [2, 4])).toBe(5 * 350);
});

test('a slow batch that nothing interrupted counts in full', () => {
  expect(ownUs([350, 350, 480, 350], [])).toBe(1_530);
});

test('a pause counts in full even though it was interrupted', () => {
  expect(ownUs([350, 350, 5_000, 350], [2])).toBe(6_050);
});

test('where most batches were interrupted, the few others do not speak for them', () => {
  expect(ownUs([300, 400, 400, 400], [1, 2, 3])).toBe(1_500);
});
