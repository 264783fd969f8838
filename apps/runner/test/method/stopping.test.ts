import { expect, test } from 'vitest';
import { AlphaSpending } from '../../dist/method/stopping.js';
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

test('an unclear case uses its budget, no more, and says what is known', async () => {
  const { variants, usedNs } = await measureScripted(pair(1, 0.1), { budgetNs: 10 * SECOND });
  expect(variants.b).toMatchObject({
    verdict: 'inconclusive',
    hint: expect.stringMatching(/^within [\d.]+% of the baseline$/),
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

test.each([3, 5, 6, 30, 1_000])('the looks of %i trials share one chance of error', (trials) => {
  const alpha = new AlphaSpending(0.05);
  const looks = [];
  const goOn = (from, to) => {
    for (let done = from; done < to; done++) looks.push(alpha.early(done) ?? 0);
  };
  goOn(1, trials);
  looks.push(alpha.last(true));
  goOn(trials + 1, 2 * trials);
  looks.push(alpha.last(false));
  expect(looks.at(-1)).toBeGreaterThan(0.005);
  expect(looks.reduce((sum, one) => sum + one)).toBeCloseTo(0.05, 12);
});

test('a settled variant starts no more workers, and keeps its interval while the rest go on', async () => {
  const { a, b } = pair(1, 0.001);
  const luck = noise(4).perTrial(0.1);
  // The machine slows down for good once the clear variant has left.
  const slowed = (cost) => (moment) => cost(moment) * (moment.trial < 5 ? 1 : 1.5);
  const { variants, log } = await measureScripted({
    a: slowed(a),
    clear: slowed((moment) => 2 * b(moment)),
    noisy: slowed(({ trial }) => 100 * US * luck(trial)),
  });
  expect(variants.clear).toMatchObject({ verdict: 'slower', alpha: 0.001 });
  expect(variants.clear.trials).toHaveLength(5);
  expect(log.filter(({ name, method }) => name === 'clear' && method === 'load')).toHaveLength(5);
  expect(variants.noisy.trials.length).toBeGreaterThan(15);
  expect(variants.a.trials).toHaveLength(variants.noisy.trials.length);
  expect(variants.clear.ratio.estimate).toBeCloseTo(2, 2);
  expect(variants.clear.nsPerCall / variants.a.nsPerCall).toBeCloseTo(2, 2);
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
