import { expect, test } from 'vitest';
import { seededRandom } from '../../../dist/method/random.js';
import { MS, measureScripted, US } from '../scripted-worker.js';

const STEADY = () => 15 * US;
const pausing = (pauseNs, inTrial) => ({
  cost: ({ trial, counted }) => 15 * US + (counted === 500 && inTrial(trial) ? pauseNs : 0),
});
const measure = async (b, options = {}) =>
  (await measureScripted({ a: STEADY, b }, { trials: 6, ...options })).variants.b;

test('a pause that comes in one trial only is left out of the ratio, and stays in the tail', async () => {
  const { ratio, verdict, tail } = await measure(pausing(4 * MS, (trial) => trial === 2));
  expect(ratio.estimate).toBeCloseTo(1, 3);
  expect(verdict).toBe('same');
  expect(tail.maxNs).toBeGreaterThan(100 * US);
});

test('a pause that comes in a second trial counts in both', async () => {
  const { trials } = await measure(pausing(4 * MS, (trial) => trial === 2 || trial === 4));
  const extraMs = trials.map(({ ownNs, calls }) => Math.round((ownNs - calls * 15 * US) / MS));
  expect(extraMs).toEqual([0, 0, 4, 0, 4, 0]);
});

test('a lone pause that is long enough to matter counts', async () => {
  const { ratio, verdict } = await measure(pausing(40 * MS, (trial) => trial === 2));
  expect(ratio.estimate).toBeGreaterThan(1.05);
  expect(verdict).toBe('inconclusive');
});

test("a variant's own pauses, at random every 100 ms, keep their cost", async () => {
  const estimates = [];
  for (let seed = 1; seed <= 8; seed++) {
    const random = seededRandom(seed);
    const cost = () => 100 * US + (random() < 1 / 1_000 ? 8 * MS : 0);
    const { b } = (await measureScripted({ a: () => 100 * US, b: cost }, { seed })).variants;
    expect(b.verdict).not.toBe('same');
    estimates.push(b.ratio.estimate);
  }
  expect(estimates.reduce((sum, one) => sum + one) / estimates.length).toBeCloseTo(1.08, 1.5);
});
