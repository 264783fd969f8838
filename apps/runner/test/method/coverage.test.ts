import { expect, test } from 'vitest';
import { estimateLogRatio, judge, toRatio } from '../../dist/stats/ratio.js';
import { busyMachine, noise, stallingMachine } from './noise.js';
import { MS, measureScripted, SECOND, US } from './scripted-worker.js';

// A lax alpha makes errors common enough to count in a hundred runs.
const ALPHA = 0.1;
const RUNS = 100;
const ALLOWED = RUNS * ALPHA + 2 * Math.sqrt(RUNS * ALPHA * (1 - ALPHA));

const SHAPES = {
  skewed:
    ({ normal }) =>
    () =>
      Math.exp(0.5 * normal()),
  bimodal:
    ({ uniform }) =>
    () =>
      uniform() < 0.2 ? 3 : 1,
  'heavy-tailed':
    ({ uniform }) =>
    () =>
      (1 - uniform()) ** (-1 / 2.2),
  drifting: ({ uniform }) => {
    const phase = 2 * Math.PI * uniform();
    return ({ nowNs }) => 1 + 0.3 * Math.sin(phase + nowNs / (70 * MS)) + nowNs / (10 * SECOND);
  },
};

/** Variants that cost `factors` times the same random amount, each with its own luck per trial. */
function simulate(shape, factors, seed, options) {
  const random = noise(1_000 + seed);
  const draw = SHAPES[shape](random);
  const scripts = factors.map((factor, index) => {
    const luck = random.perTrial(0.03);
    return [`v${index}`, (moment) => factor * MS * luck(moment.trial) * draw(moment)];
  });
  return measureScripted(Object.fromEntries(scripts), { seed, threshold: 0, ...options });
}

const isAlarm = (verdict) => verdict === 'faster' || verdict === 'slower';

test.each(Object.keys(SHAPES))('three comparisons of %s timings hold together', async (shape) => {
  const factors = [1, 1, 1, 2];
  const counts = { missed: 0, falseAlarms: 0, found: 0 };
  for (let seed = 0; seed < RUNS; seed++) {
    const options = { alpha: ALPHA / 3, budgetNs: 7 * SECOND };
    const [, ...rivals] = (await simulate(shape, factors, seed, options)).result.variants;
    const misses = ({ ratio }, index) =>
      !(ratio.low <= factors[index + 1] && factors[index + 1] <= ratio.high);
    if (rivals.some(misses)) counts.missed++;
    if (rivals.slice(0, 2).some(({ verdict }) => isAlarm(verdict))) counts.falseAlarms++;
    if (rivals[2].verdict === 'slower') counts.found++;
  }
  expect(counts.missed).toBeLessThanOrEqual(ALLOWED);
  expect(counts.falseAlarms).toBeLessThanOrEqual(ALLOWED);
  // Intervals wide enough to say nothing would pass the checks above.
  expect(counts.found).toBeGreaterThan(0.8 * RUNS);
});

/** Collections take three times as long as the calls at first, and less as the heap grows. */
const allocating = (cost) => ({
  cost: (moment) => cost(moment) * (1 + (3 * 2 ** 20) / moment.youngBytes),
  allocates: { doublesEveryNs: 25 * MS },
});

test.each([
  ['a busy machine', busyMachine, (cost) => cost],
  ['a machine that stalls', stallingMachine, (cost) => cost],
  ['a busy machine, with a heap that grows', busyMachine, allocating],
])('intervals hold, and find a small slowdown, on %s', async (_, machineOf, scriptOf) => {
  const counts = { missed: 0, found: 0 };
  for (let seed = 0; seed < RUNS; seed++) {
    const random = noise(2_000 + seed);
    const variant = (ns) => {
      const luck = random.perTrial(0.01);
      return scriptOf(({ trial }) => ns * luck(trial));
    };
    const scripts = { a: variant(100 * US), b: variant(105 * US) };
    const options = { seed, alpha: ALPHA, machine: machineOf(seed) };
    const { ratio, verdict } = (await measureScripted(scripts, options)).variants.b;
    if (!(ratio.low <= 1.05 && 1.05 <= ratio.high)) counts.missed++;
    if (verdict === 'slower') counts.found++;
  }
  expect(counts.missed).toBeLessThanOrEqual(ALLOWED);
  expect(counts.found).toBeGreaterThan(0.9 * RUNS);
});

test('the stopping rule keeps a false-alarm rate that peeking after every trial breaks', async () => {
  const alarms = { rule: 0, peeking: 0 };
  for (let seed = 0; seed < RUNS; seed++) {
    const options = { alpha: ALPHA, budgetNs: 6 * SECOND };
    const { v0, v1 } = (await simulate('drifting', [1, 1], seed, options)).variants;
    if (isAlarm(v1.verdict)) alarms.rule++;
    const peek = (_, index) => {
      const pair = [v1, v0].map(({ trials }) => trials.slice(0, index + 1));
      return isAlarm(judge(toRatio(estimateLogRatio([pair]), ALPHA), 0));
    };
    if (v1.trials.some(peek)) alarms.peeking++;
  }
  expect(alarms.rule).toBeLessThanOrEqual(ALLOWED);
  expect(alarms.peeking).toBeGreaterThan(ALLOWED);
});
