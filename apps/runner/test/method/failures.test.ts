import { expect, test } from 'vitest';
import { measureScripted, US } from './scripted-worker.js';

const steady = () => 50 * US;
const crash = { status: 'crash', message: 'It fell over.' };
const failing = (step, inTrial) => ({
  cost: steady,
  fail: (method, { trial }) => (method === step && trial === inTrial ? crash : undefined),
});

test.each([
  ['setUp', 0],
  ['firstCall', 0],
  ['checkOutput', 0],
  ['slice', 2],
  ['pin', 1],
  ['inspect', 0],
  ['tearDown', 3],
])('a failure in %s of trial %i costs only that variant', async (step, trial) => {
  const scripts = { a: steady, broken: failing(step, trial), c: () => 100 * US };
  const { variants, workersLeftOpen } = await measureScripted(scripts, { trials: 4 });
  expect(variants.broken).toMatchObject(crash);
  expect(variants.broken.nsPerCall).toBeUndefined();
  expect(variants.c.trials).toHaveLength(4);
  expect(variants.c.ratio.estimate).toBeCloseTo(2, 3);
  expect(workersLeftOpen).toBe(0);
});

test('without a baseline there are times, no ratios, and a warning that says why', async () => {
  const { b } = (await measureScripted({ a: failing('slice', 1), b: steady })).variants;
  expect(b).toMatchObject({ nsPerCall: 50 * US, warnings: [{ code: 'no-baseline' }] });
  expect([b.ratio, b.verdict]).toEqual([undefined, undefined]);
});

test('a case ends once every variant has failed', async () => {
  const { trials } = await measureScripted({ a: failing('setUp', 0) }, { trials: 9 });
  expect(trials).toBe(1);
});
