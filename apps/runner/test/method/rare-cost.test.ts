import { expect, test } from 'vitest';
import { MS, measureScripted, SECOND, US } from './scripted-worker.js';

const evenAndSpiky = (ns) => ({
  even: { totalNs: (calls) => calls * ns },
  spiky: { totalNs: (calls) => (calls + 5_000 * Math.floor(calls / 5_000)) * ns },
});

test.each([0.2 * US, US, 5 * US])('one slow call in 5,000 of %d ns counts in full', async (ns) => {
  for (const seed of [1, 2, 3]) {
    const scripts = evenAndSpiky(ns);
    const { spiky } = (await measureScripted(scripts, { seed, budgetNs: 14 * SECOND })).variants;
    expect(Math.abs(spiky.ratio.estimate - 2)).toBeLessThan(0.15);
    expect(spiky.ratio.low).toBeLessThanOrEqual(2);
    expect(spiky.ratio.high).toBeGreaterThanOrEqual(2);
    expect(spiky.verdict).toBe('slower');
  }
});

test.each([30 * US, 70 * US, 150 * US])(
  'one slow call in 5,000 of %d ns is met, though a short trial would end before it',
  async (ns) => {
    const scripts = evenAndSpiky(ns);
    const { spiky } = (await measureScripted(scripts, { budgetNs: 13 * SECOND })).variants;
    expect(spiky.ratio.estimate).toBeGreaterThan(1.5);
    expect(spiky.ratio.low).toBeLessThanOrEqual(2);
    expect(spiky.ratio.high).toBeGreaterThanOrEqual(2);
  },
);

test.each([
  [4, 150],
  [8, 160],
  [3, 90],
])('a pause of %d ms in every %d is never called the same', async (pauseMs, gapMs) => {
  const every = (gapMs * MS) / (10 * US);
  const scripts = {
    even: { totalNs: (calls) => calls * 10 * US },
    pausing: { totalNs: (calls) => calls * 10 * US + Math.floor(calls / every) * pauseMs * MS },
  };
  let errors = 0;
  for (const seed of [1, 2, 3, 4, 5]) {
    const { pausing } = (await measureScripted(scripts, { seed, budgetNs: 13 * SECOND })).variants;
    expect(pausing.verdict).not.toBe('same');
    expect(pausing.ratio.high).toBeGreaterThan(1 + pauseMs / gapMs);
    errors += pausing.ratio.estimate - 1 - pauseMs / gapMs;
  }
  expect(Math.abs(errors / 5)).toBeLessThan(0.008);
});

test("pauses that come only in the pilot's warm-up leave the later trials short", async () => {
  const hit = ({ trial, call }) =>
    trial === 0 && [15_000, 35_000].includes(call) ? 5 * MS : 10 * US;
  const { variants } = await measureScripted({ even: () => 10 * US, hit }, { trials: 3 });
  const [pilot, , last] = variants.hit.trials.map(({ ownNs }) => ownNs / MS);
  expect(pilot).toBeGreaterThan(200);
  expect(last).toBeLessThan(60);
});
