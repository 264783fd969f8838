import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { measurePairings } from '../../../dist/commands/check/measure.js';
import { adviceFor } from '../../../dist/findings/advice.js';
import { seededRandom } from '../../../dist/method/random.js';
import { TRIAGE } from '../../../dist/method/tuning.js';
import { resolveSettings } from '../../../dist/model/settings.js';
import { MS, SECOND, scriptedWorker, US } from '../../method/scripted-worker.js';

/** Each benchmark has its true `ratio`, and the `scatter` of its time from process to process. */
async function checkScripted(benchmarks, options = {}) {
  const clock = manualClock();
  const random = seededRandom(7);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const world = { clock, resolutionNs: 1, overheadNs: 0, log: { push() {} }, foreignCpus: 0 };
  const scriptOf = (_, name) => {
    const { ratio = 1, scatter = 0.015, callNs = 300 * US } = benchmarks[Number.parseInt(name, 10)];
    const ns = Math.round(
      callNs * (name.endsWith('(base)') ? 1 : ratio) * Math.exp(scatter * normal()),
    );
    return { totalNs: (calls) => calls * ns };
  };
  const pairings = benchmarks.map(({ missing }, index) => ({
    ...{ file: { path: 'a', label: 'a' }, suiteIndex: 0, suite: 's', params: {} },
    baseline: `${index} (base)`,
    lostWith: 'variant',
    variants: [
      { name: `${index} (base)`, nodeOptions: [], source: missing && { missing } },
      { name: `${index}`, nodeOptions: [] },
    ],
  }));
  const [cases, progress, yielded] = [[], [], []];
  for await (const measured of measurePairings(
    { pairings, broken: [], comparisons: pairings.length, thresholdOf: () => 2 },
    resolveSettings({ suites: ['a'], seed: 1, ...options }),
    () => scriptedWorker(new Proxy({}, { get: scriptOf }), world),
    (one) => progress.push({ ...one, nowNs: clock.now() }),
    clock,
  )) {
    cases[measured.replaces ? cases.indexOf(measured.replaces) : cases.length] = measured.result;
    yielded.push(measured);
  }
  const outcomes = cases.map(({ check }) => check.outcome);
  const trials = cases.map(({ variants }) => variants[1].trials.length);
  return { cases, outcomes, trials, progress, yielded, pairings, usedNs: clock.now() };
}

const many = (count, benchmark = {}) => Array.from({ length: count }, () => benchmark);

test('200 benchmarks take under ten minutes, which go to the changed and then the nearly settled', async () => {
  const changed = [1.05, 1.1, 1.25, 2, 0.8].map((ratio) => ({ ratio }));
  const all = [...many(75, { scatter: 0.02 }), ...many(120, { scatter: 0.003 }), ...changed];
  const { cases, outcomes, trials, usedNs, progress, yielded, pairings } = await checkScripted(all);
  expect(usedNs).toBeLessThan(545 * SECOND);
  expect(outcomes.slice(195)).toEqual([...many(4, 'regression'), 'faster']);
  expect(outcomes.slice(75, 195)).toEqual(many(120, 'same'));
  expect(new Set(outcomes.slice(0, 75))).toEqual(new Set(['inconclusive']));
  expect(Math.min(...trials.slice(0, 75))).toBeGreaterThanOrEqual(8);
  for (const [index, { variants }] of cases.entries()) {
    expect(variants[1].ratio.low).toBeLessThan(all[index].ratio ?? 1);
    expect(variants[1].ratio.high).toBeGreaterThan(all[index].ratio ?? 1);
  }

  const final = yielded.filter(({ isProvisional }) => !isProvisional).map((one) => one.planned);
  expect([final.length, new Set(final)]).toEqual([200, new Set(pairings)]);
  expect(progress[0]).toMatchObject({ label: 's 0, first look 1 of 200', cases: 200 });
  for (const { nowNs, remainingNs } of progress)
    expect(nowNs + remainingNs).toBeGreaterThan(usedNs - 5 * SECOND);
}, 60_000);

test('a comparison is looked at only after fixed numbers of trials, whose risks add up to its own', async () => {
  const { yielded } = await checkScripted(many(20, { scatter: 0.01 }), { totalBudget: 100 });
  const risks = new Map(TRIAGE.looks.map(({ trials, share }) => [trials, (share * 0.01) / 20]));
  expect([...risks.values()].reduce((a, b) => a + b)).toBeLessThan(1.000_001 * (0.01 / 20));
  const looks = yielded.map(({ result }) => [result.variants[1].trials.length, result.alpha]);
  expect(new Set(looks.map(([trials]) => trials)).size).toBeGreaterThan(3);
  for (const [trials, alpha] of looks) expect(alpha / risks.get(trials)).toBeCloseTo(1);
});

test('slowdowns are confirmed even if the first looks use up the budget, or a call is slow', async () => {
  const slow = { ratio: 1.5, callNs: 200 * MS, scatter: 0.005 };
  const all = [...many(20), { ratio: 1.25 }, slow, { missing: 'No such variant.' }];
  const { outcomes, cases } = await checkScripted(all, { totalBudget: 1 });
  expect(outcomes).toEqual([...many(20, 'inconclusive'), 'regression', 'regression', 'new']);
  expect(cases[22].check.lostWith).toBe('variant');
});

test('a gross slowdown is found however many others look slower, and however little time there is', async () => {
  const all = [...many(30, { ratio: 1.025, scatter: 0.04 }), { ratio: 2, scatter: 0.08 }];
  const { outcomes } = await checkScripted(all, { totalBudget: 1 });
  expect(outcomes.at(-1)).toBe('regression');
});

test('when everything looks a little slower, the budget still holds', async () => {
  const all = many(30, { ratio: 1.03, scatter: 0.03 });
  const { usedNs } = await checkScripted(all, { totalBudget: 90 });
  expect(usedNs).toBeLessThan(120 * SECOND);
});

test.each([
  ['few comparisons', 5, { totalBudget: 5 }],
  ['time for all', 25, {}],
  ['a budget for each', 60, { budget: 10 }],
  ['a fixed number of trials', 60, { trials: 2 }],
])('with %s, each is measured to its end in turn', async (_, count, options) => {
  const { yielded, pairings } = await checkScripted(many(count, { scatter: 0.001 }), options);
  expect(yielded.map(({ planned }) => planned)).toEqual(pairings);
  expect(yielded.filter(({ isProvisional }) => isProvisional)).toEqual([]);
});

test('the advice for many open comparisons is a larger total, not a larger budget for each', async () => {
  const { cases } = await checkScripted(many(20), { totalBudget: 20 });
  const command = ['check', '--total-budget', '20'];
  const advice = adviceFor({ cases, command, settings: { comparisons: 20 } });
  expect(advice.command).toEqual(['check', '--total-budget', '60']);
});

test('when calls are too slow for a second look, repeats wait their turn and keep to their share', async () => {
  const slow = { callNs: 400 * MS, scatter: 0.04 };
  const all = [...many(60, { ...slow, ratio: 1.02 }), { ...slow, ratio: 1.6 }];
  const { outcomes, progress, usedNs } = await checkScripted(all, { totalBudget: 100 });
  const firstLooksEnd = progress.findLastIndex(({ label }) => label.includes('first look'));
  const { nowNs, remainingNs } = progress[firstLooksEnd];
  expect(outcomes.filter((one) => one === 'regression')).toHaveLength(1);
  expect(progress.findIndex(({ label }) => label.endsWith('again'))).toBeGreaterThan(firstLooksEnd);
  expect(usedNs).toBeLessThan(1.2 * (nowNs + remainingNs));
  expect(usedNs).toBeLessThan(1.75 * nowNs);
});
