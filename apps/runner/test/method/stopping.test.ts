import { expect, test } from 'vitest';
import { earlyLookAlpha, lastLookAlpha } from '../../dist/method/stopping.js';
import { noise } from './noise.js';
import { MS, measureScripted, SECOND, US } from './scripted-worker.js';

function pair(factor, spread) {
  const random = noise(3);
  const [a, b] = [random.perTrial(spread), random.perTrial(spread)];
  return { a: ({ trial }) => 100 * US * a(trial), b: ({ trial }) => factor * 100 * US * b(trial) };
}

test.each([
  [2, 'slower'],
  [0.5, 'faster'],
  [1, 'same'],
])('a clear ratio of %d is called %s long before the budget ends', async (factor, verdict) => {
  const { variants, usedNs } = await measureScripted(pair(factor, 0.001), {
    budgetNs: 30 * SECOND,
  });
  expect(variants.b.verdict).toBe(verdict);
  expect(usedNs).toBeLessThan(10 * SECOND);
});

test('an unclear case uses its budget, no more, and says what would settle it', async () => {
  const { variants, usedNs } = await measureScripted(pair(1, 0.1), { budgetNs: 10 * SECOND });
  expect(variants.b).toMatchObject({
    verdict: 'inconclusive',
    hint: expect.stringMatching(/--\w+/),
  });
  expect(usedNs / SECOND).toBeGreaterThan(8);
  expect(usedNs / SECOND).toBeLessThan(10.5);
});

test.each([1, 2, 23])('%i trials are run when asked for, whatever the budget', async (trials) => {
  const { variants } = await measureScripted(pair(2, 0.001), { trials, budgetNs: SECOND });
  expect(variants.b.trials).toHaveLength(trials);
});

test('a case with no time left still gets an interval', async () => {
  const { variants } = await measureScripted(pair(2, 0.001), { budgetNs: 0 });
  expect(variants.b.verdict).toBe('slower');
});

test('all the looks that a case can take share one chance of error', () => {
  let spent = 0;
  for (let trials = 1; trials <= 1_000; trials++) {
    expect(spent + lastLookAlpha(trials, 0.05)).toBeCloseTo(0.05, 12);
    spent += earlyLookAlpha(trials, 0.05) ?? 0;
  }
  expect(spent).toBeGreaterThan(0);
  expect(spent).toBeLessThan(0.05);
});

test.each([10 * US, 600 * MS])(
  'calls of %d ns beside 600 ms end in bounded time, with progress',
  async (ns) => {
    const scripts = { a: () => ns, b: () => 600 * MS };
    const { variants, usedNs, progress } = await measureScripted(scripts, {
      budgetNs: 14 * SECOND,
    });
    expect(variants.b).toMatchObject({ nsPerCall: 600 * MS, tail: { of: 'calls' }, warnings: [] });
    expect(usedNs / SECOND).toBeLessThan(30);
    expect(progress).toEqual(variants.b.trials.map((_, index) => index + 1));
  },
);
