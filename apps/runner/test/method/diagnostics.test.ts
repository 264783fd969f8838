import { expect, test } from 'vitest';
import { MS, measureScripted, US } from './scripted-worker.js';

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const steady = () => 10 * US;

test('slow first calls are warmed up, and do not count', async () => {
  const cold = ({ ageNs }) => (ageNs < 10 * MS ? 200 * US : 10 * US);
  const { variants } = await measureScripted({ steady, cold }, { trials: 4 });
  expect(variants.cold).toMatchObject({ verdict: 'same', warnings: [] });
});

test.each([
  ['slower with every call', ({ call }) => 10 * US + 20 * call],
  ['faster without end', ({ ageNs }) => (10 * MS) / Math.sqrt(1 + ageNs / (20 * MS))],
])('a variant that gets %s is called unsteady', async (_, moving) => {
  const { variants } = await measureScripted({ steady, moving }, { trials: 4 });
  expect([codes(variants.steady), codes(variants.moving)]).toEqual([[], ['unsteady']]);
});

test.each([
  ['costs no more than the empty loop', () => 0],
  ['loses work to the optimiser', { cost: () => US, inspection: { losesWork: true } }],
])('a variant that %s gets a warning and no verdict, on either side', async (_, hollow) => {
  const { variants } = await measureScripted({ steady, hollow }, { overheadNs: 200, trials: 3 });
  expect(codes(variants.hollow)).toEqual(['optimized-away']);
  expect(variants.hollow.verdict).toBe('inconclusive');
  const swapped = await measureScripted({ hollow, steady }, { overheadNs: 200, trials: 3 });
  expect(swapped.variants.steady.verdict).toBe('inconclusive');
});
