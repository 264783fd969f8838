import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { compareMetric } from '../../dist/method/metrics/compare.js';
import { confirmMetric } from '../../dist/method/metrics/confirm.js';
import { memory } from '../../dist/method/metrics/memory.js';
import { seededRandom } from '../../dist/method/random.js';
import { WorkerFailure } from '../../dist/model/runtime.js';

const limits = { thresholdPercent: 5, floor: 16 };
const entrants = ['base', 'now'].map((name) => ({ described: { name }, timed: { warnings: [] } }));
const random = seededRandom(1);

function take(base, now, more = {}) {
  const values = { base, now };
  const read = async ({ described }) => ({ value: values[described.name]() });
  return compareMetric({
    ...{ name: 'allocation', limits, entrants, random, alpha: 0.01, budgetNs: Infinity },
    planned: { baseline: 'base', file: {} },
    clock: manualClock(),
    metric: { resolution: 0.1, begin: () => read },
    ...more,
  });
}

const compare = async (...args) => (await take(...args)).get(entrants[1]);
const always = (value) => () => value;

test.each([
  [0, 0, 1, 'same'],
  [0, 15, 1, 'same'],
  [32, 40, 1.25, 'same'],
  [0, 1_600, 100, 'slower'],
  [1_600, 0, 0.01, 'faster'],
  [1_000, 1_040, 1.04, 'same'],
  [1_000, 1_100, 1.1, 'slower'],
])(
  'from %d bytes to %d in every trial is a ratio of %d, and %s',
  async (was, is, estimate, verdict) => {
    const { ratio, ...found } = await compare(always(was), always(is));
    expect(found).toMatchObject({ value: is, unit: 'bytes', verdict });
    expect(ratio.estimate).toBeCloseTo(estimate, 6);
    expect(ratio.low).toBeLessThan(ratio.estimate);
    expect(ratio.high).toBeGreaterThan(ratio.estimate);
    expect(ratio.high / ratio.low).toBeLessThan(1.02);
  },
);

test('one trial gives no verdict', async () => {
  expect((await compare(always(100), always(900), { trials: 1 })).verdict).toBe('inconclusive');
});

test.each([
  ['scattered', () => 1_000 * Math.exp(random() + random())],
  ['two-valued', () => (random() < 0.5 ? 100 : 200)],
  ['now and then far off', () => (random() < 0.1 ? 5_000 : 1_000)],
])('identical code that is %s is called different in at most 1% of runs', async (_, draw) => {
  for (const trials of [undefined, 2]) {
    let different = 0;
    for (let run = 0; run < 2_000; run++)
      if (/faster|slower/.test((await compare(draw, draw, { trials })).verdict)) different++;
    // Exactly 1% would give more than this in one of a thousand such tests.
    expect(different).toBeLessThanOrEqual(35);
  }
});

test('a worker that fails leaves the metric absent, with the reason', async () => {
  const taken = await take(() => {
    throw new WorkerFailure({ status: 'error', message: 'no' });
  }, always(50));
  expect(taken.get(entrants[0])).toBe('Its worker failed: no');
  expect(taken.get(entrants[1])).toMatchObject({ value: 50 });
  expect(taken.get(entrants[1]).ratio).toBeUndefined();
});

test('where the OS does not show memory, it is absent and never zero', async () => {
  const startWorker = () => ({ call: async () => ({ fastestNs: 1 }), close: async () => {} });
  const taken = await take(undefined, undefined, { name: 'memory', metric: memory, startWorker });
  expect([...taken.values()]).toEqual(Array(2).fill(expect.stringContaining('/proc')));
});

test.each([
  [[200, 200], 'regression'],
  [[200, 100], 'unconfirmed'],
  [[100], 'same'],
  [[50], 'faster'],
])('in a check, measurements of %j against 100 are: %s', async (values, outcome) => {
  const left = [...values];
  const taken = await confirmMetric(
    () => take(always(100), always(left.shift())),
    entrants,
    limits,
  );
  expect(taken.get(entrants[1])).toMatchObject({ outcome, value: values.at(-1) });
  expect(left).toEqual([]);
});
