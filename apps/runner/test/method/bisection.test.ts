import { expect, test } from 'vitest';
import { Bisection } from '../../dist/method/bisection.js';
import { noise } from './noise.js';

const STEP = 0.05;

/** Searches scripted commits. `level` gives a commit's true log ratio, or nothing if it is broken. */
async function bisect(level, { commits = 64, scatter = 0.003, seed = 1, distort = (x) => x } = {}) {
  const { normal } = noise(seed);
  const draw = (mean, count) => Array.from({ length: count }, () => mean + scatter * normal());
  const cost = { trials: 0, built: new Set() };
  const probe = async (position, trials) => {
    cost.built.add(position);
    if (level(position) === undefined) return undefined;
    cost.trials += trials;
    return draw(level(position), trials).map(distort);
  };
  const bisection = new Bisection(commits, draw(level(commits), 14));
  return { span: await bisection.find(probe), cost, bisection, probe };
}

/** As the command does, it refutes a suspect that is no slower than its parent, and looks once more. */
async function confirmed(level, options) {
  const { span, cost, bisection, probe } = await bisect(level, options);
  if (level(span.bad) > level(span.good)) return { span, cost };
  bisection.refute(span);
  return { span: await bisection.find(probe), cost };
}

const stepAt = (culprit) => (position) => (position >= culprit ? STEP : 0);
const only = (culprit) => ({ good: culprit - 1, bad: culprit });
const everyCommit = Array.from({ length: 64 }, (_, index) => index + 1);

test('a clear slowdown is found at every commit, with hardly more builds than halvings', async () => {
  for (const culprit of everyCommit) {
    const { span, cost } = await bisect(stepAt(culprit), { seed: culprit });
    expect(span).toEqual(only(culprit));
    expect(cost.built.size).toBeLessThanOrEqual(8);
    expect(cost.trials).toBeLessThanOrEqual(18);
  }
});

test('with 3% scatter and a wild trial in twenty, 5% is found in 97% of searches', async () => {
  let [named, trials] = [0, 0];
  const searches = 640;
  for (let seed = 0; seed < searches; seed++) {
    const { uniform } = noise(searches + seed);
    const distort = (value) => (uniform() < 0.05 ? value + 0.5 * (uniform() - 0.5) : value);
    const culprit = 1 + (seed % 64);
    const { span, cost } = await confirmed(stepAt(culprit), { scatter: 0.03, seed, distort });
    if (span.bad === culprit) named++;
    trials += cost.trials;
  }
  expect(named / searches).toBeGreaterThan(0.97);
  expect(trials / searches).toBeLessThan(55);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  'a wholly wrong answer at visit %i is overturned',
  async (visit) => {
    for (const culprit of everyCommit) {
      let trial = 0;
      const distort = (value) => (trial++ >> 1 === visit ? STEP - value : value);
      const { span } = await confirmed(stepAt(culprit), { seed: culprit, distort });
      expect(span).toEqual(only(culprit));
    }
  },
);

test('broken commits are passed over, and only those that hide the culprit widen the answer', async () => {
  const broken = (culprit) => (at) => (at >= 25 && at <= 40 ? undefined : stepAt(culprit)(at));
  const far = await bisect(broken(55));
  expect(far.span).toEqual(only(55));
  expect(far.cost.built.size).toBeLessThanOrEqual(11);
  expect((await bisect(broken(30))).span).toEqual({ good: 24, bad: 41 });
});

test('of two equal slowdowns it names one, and no commit between them', async () => {
  for (let seed = 0; seed < 50; seed++) {
    const { span } = await confirmed((at) => stepAt(20)(at) + stepAt(45)(at), { seed });
    expect([only(20), only(45)]).toContainEqual(span);
  }
});

test('after a suspect is refuted, the search goes on to the real one', async () => {
  let isMisled = true;
  const { span, bisection, probe } = await bisect((at) => stepAt(isMisled ? 32 : 50)(at));
  expect(span).toEqual(only(32));
  isMisled = false;
  bisection.refute(span);
  expect(await bisection.find(probe)).toEqual(only(50));
});

test('it ends where timings say nothing, and measures nothing where there is no choice', async () => {
  const { cost } = await bisect((at) => (at === 64 ? STEP : STEP / 2), { scatter: 0.05 });
  expect(cost.trials).toBeLessThanOrEqual(320);
  const single = await bisect(stepAt(1), { commits: 1 });
  expect([single.span, single.cost.trials]).toEqual([only(1), 0]);
});
