import { expect, test } from 'vitest';
import { select } from '../../dist/stats/select.js';
import { findSteps } from '../../dist/stats/steps.js';
import { noise } from '../method/noise.ts';

const series = (length, at) => Array.from({ length }, (_, index) => at(index));

/** Each gives the logarithm of the next run's error. */
const MACHINES = {
  'varies by 10%': (random) => () => 0.1 * random.normal(),
  'varies by up to 67%': (random) => () => Math.log(1.67) * random.uniform(),
  'has spikes': (random) => () =>
    0.02 * random.normal() + (random.uniform() < 0.05 ? 1.5 * random.uniform() : 0),
  'is slow three times in ten': (random) => () =>
    0.02 * random.normal() + (random.uniform() < 0.3 ? 0.5 : 0),
  'has slow days': (random) => {
    let last = 0;
    return () => (last = 0.5 * last + 0.05 * random.normal());
  },
};

test.each(Object.entries(MACHINES))(
  'flat series rarely get a step on a machine that %s',
  (_, make) => {
    const random = noise(1);
    for (const [length, most] of [
      [10, 0.03],
      [20, 0.06],
      [50, 0.01],
      [500, 0.01],
    ]) {
      const alarms = series(300, () => {
        const error = make(random);
        return findSteps(series(length, () => 100 * Math.exp(error()))).length > 0;
      });
      expect(alarms.filter(Boolean).length / 300, `${length} runs`).toBeLessThanOrEqual(most);
    }
  },
);

test.each([
  { length: 20, at: 10, factor: 1.3 },
  { length: 100, at: 50, factor: 1.1 },
  { length: 100, at: 97, factor: 1.5 },
  { length: 100, at: 30, factor: 0.5 },
])(
  'in 5% of noise, $factor at run $at of $length is found and enclosed',
  ({ length, at, factor }) => {
    const { normal } = noise(2);
    const hits = series(300, () => {
      const steps = findSteps(
        series(length, (run) => (run < at ? 1 : factor) * Math.exp(0.05 * normal())),
      );
      return steps.length === 1 && steps[0].earliest <= at && at <= steps[0].latest;
    });
    expect(hits.filter(Boolean).length / 300).toBeGreaterThan(0.95);
  },
);

test('a slowdown that was reverted is two steps, and a spike is none', () => {
  const { normal } = noise(3);
  const level = (run) => (run >= 400 && run < 406 ? 200 : run === 700 || run === 999 ? 900 : 100);
  const steps = findSteps(series(1_000, (run) => level(run) * Math.exp(0.03 * normal())));
  expect(steps.map(({ earliest, latest }) => [earliest, latest])).toEqual([
    [400, 400],
    [406, 406],
  ]);
});

test('every step of a staircase is found', () => {
  const { normal } = noise(4);
  const times = series(200, (run) => 1.5 ** Math.floor(run / 20) * Math.exp(0.02 * normal()));
  expect(findSteps(times).map(({ at }) => at)).toEqual(series(9, (step) => 20 * (step + 1)));
});

test('series without noise, zeros among them, give exact answers', () => {
  expect(findSteps(series(50, () => 0))).toEqual([]);
  expect(findSteps(series(50, (run) => (run < 20 ? 100 : 101)))).toEqual([]);
  expect(findSteps([0, 0, 0, 5, 5, 5])).toEqual([
    { at: 3, earliest: 3, latest: 3, before: expect.closeTo(0.001, 6), after: expect.closeTo(5) },
  ]);
});

test('selection agrees with sorting, ties included', () => {
  const { uniform } = noise(5);
  for (let length = 1; length < 40; length++) {
    const values = Float64Array.from({ length }, () => Math.floor(12 * uniform()));
    expect(values.map((_, rank) => select(values.slice(), rank))).toEqual(values.toSorted());
  }
});
