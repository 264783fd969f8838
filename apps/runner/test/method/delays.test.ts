import { expect, test } from 'vitest';
import { MS, measureScripted } from './scripted-worker.js';

const inline = () => MS;
const pool = (ms, queuedShare) => ({ cost: () => ms * MS, queuedShare });
const busy = { foreignCpus: 1, trials: 5 };

test('work that queued behind other programs is disturbed, and its interval holds the true ratio', async () => {
  const { variants } = await measureScripted({ inline, pool: pool(2, 0.51) }, busy);
  expect(variants.pool).toMatchObject({
    verdict: 'inconclusive',
    warnings: [{ code: 'disturbed' }],
  });
  expect(variants.pool.ratio.low).toBeCloseTo(0.98, 2);
});

test('threads that queue behind each other on a quiet machine are the variant’s own cost', async () => {
  const { variants } = await measureScripted({ inline, pool: pool(2, 0.5) }, { trials: 5 });
  expect(variants.pool).toMatchObject({ verdict: 'slower', warnings: [] });
  expect(variants.pool.ratio.low).toBeCloseTo(2, 2);
});

test('a wait for a timer is not a delay, however busy the machine', async () => {
  const { variants } = await measureScripted({ inline, timer: pool(2, 0) }, busy);
  expect(variants.timer).toMatchObject({ verdict: 'slower', warnings: [] });
});

test('a slowdown is still found between two variants that are delayed alike', async () => {
  const { variants } = await measureScripted({ a: pool(2, 0.5), b: pool(3, 0.5) }, busy);
  expect(variants.b.verdict).toBe('slower');
  expect(variants.b.ratio.low).toBeCloseTo(1.5, 2);
});
