import { expect, test } from 'vitest';
import { MS, measureScripted, US } from './scripted-worker.js';

const steady = () => 10 * US;
const allocating = {
  cost: ({ youngBytes }) => 10 * US * (youngBytes < 2 ** 24 ? 3 : 1),
  allocates: { doublesEveryNs: 60 * MS },
};
const startsGrown = ({ log }) =>
  log.filter(({ method }) => method === 'load').map(({ request }) => request.grownHeap);

test('a variant that grows the young generation is timed at its full size, as are its rivals', async () => {
  const run = await measureScripted({ steady, allocating }, { trials: 2 });
  expect(run.variants.allocating.ratio.estimate).toBeCloseTo(1, 3);
  expect(startsGrown(run)).toEqual([false, false, true, true, true, true]);
  expect(run.workersLeftOpen).toBe(0);
});

test('a case that allocates nothing does not start over', async () => {
  expect(startsGrown(await measureScripted({ steady }, { trials: 2 }))).toEqual([false, false]);
});
