import { expect, test } from 'vitest';
import { MS, measureScripted, SECOND } from './scripted-worker.js';

const steady = () => MS;
const plateau = (untilNs) => ({
  cost: ({ ageNs }) => (ageNs < untilNs ? 6 * MS : 2 * MS),
  busyUntilNs: untilNs,
});

test.each([
  [
    'falls smoothly for seconds',
    ({ ageNs }) => 2 * MS * (1 + 4 * Math.exp(-ageNs / (0.6 * SECOND))),
  ],
  ['is flat until its compiler is done', plateau(2 * SECOND)],
])('a time that %s is measured warm', async (_, late) => {
  const { variants } = await measureScripted({ steady, late });
  expect(variants.late.ratio.estimate).toBeGreaterThanOrEqual(2);
  expect(variants.late.ratio.estimate).toBeLessThan(2.1);
  expect(variants.late.warnings).toEqual([]);
});

test('all variants get the long warm-up that one needs, in every trial', async () => {
  const { log } = await measureScripted({ steady, late: plateau(2 * SECOND) }, { trials: 2 });
  for (const trial of [0, 1]) {
    const slices = log.filter(
      (one) => one.trial === trial && one.name === 'steady' && one.request.warmingUp,
    );
    expect(slices.length * 3 * MS).toBeGreaterThan(2 * SECOND);
  }
});

test('a variant whose compiler outlasts the limit is unsteady', async () => {
  const { variants } = await measureScripted({ steady, late: plateau(60 * SECOND) });
  expect(variants.late.warnings).toMatchObject([{ code: 'unsteady' }]);
  expect(variants.steady.warnings).toEqual([]);
});

test('a passing slowness of the machine in the pilot leaves the trials short', async () => {
  const hit = ({ trial, ageNs }) => (trial === 0 && ageNs < 100 * MS ? 1.2 * MS : MS);
  const { usedNs, variants } = await measureScripted({ steady, hit }, { trials: 5 });
  expect(usedNs).toBeLessThan(2 * SECOND);
  expect(variants.hit.warnings).toEqual([]);
});

test('a long fall that fresh workers do not repeat costs only one more long warm-up', async () => {
  const hit = ({ trial, ageNs }) => (trial === 0 ? MS * (1 + 3 * Math.exp(-ageNs / SECOND)) : MS);
  const { log } = await measureScripted({ steady, hit }, { trials: 3 });
  const slices = (trial) =>
    log.filter((one) => one.trial === trial && one.request.warmingUp).length;
  expect(slices(1)).toBeGreaterThan(1_000);
  expect(slices(2)).toBeLessThan(300);
});

test('a slow fall of a tenth is not worth long warm-ups', async () => {
  const mild = ({ ageNs }) => MS * (1.15 - 0.06 * Math.min(2.5, Math.log1p(ageNs / (20 * MS))));
  const busy = { cost: mild, busyUntilNs: SECOND };
  const { log } = await measureScripted({ steady, busy }, { trials: 2 });
  const slices = log.filter((one) => one.name === 'steady' && one.trial === 1);
  expect(slices.length).toBeLessThan(100);
});
