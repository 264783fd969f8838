import { expect, test } from 'vitest';
import { MS, measureScripted, US } from './scripted-worker.js';

const steady = () => 10 * US;
const timedNs = ({ trials }) => trials.map(({ ownNs }) => ownNs);

test.each([3, 60])('a trial whose warm-up read %i times too slow is rebalanced', async (factor) => {
  const late = ({ trial, ageNs }) => (trial === 2 && ageNs < 22 * MS ? factor : 1) * 10 * US;
  const { variants } = await measureScripted({ steady, late }, { trials: 4 });
  const [fair, own] = [timedNs(variants.steady)[2], timedNs(variants.late)[2]];
  expect(own / fair).toBeCloseTo(1, 0.5);
  expect(variants.late.ratio.estimate).toBeCloseTo(1, 6);
});

test('a variant that slows down after its warm-up pays for it, and takes no more than its share', async () => {
  const tiring = ({ trial, ageNs }) => (trial > 0 && ageNs > 22 * MS ? 40 * US : 10 * US);
  const { variants } = await measureScripted({ steady, tiring }, { trials: 4 });
  const last = variants.tiring.trials.at(-1);
  expect(last.ownNs / last.calls).toBeGreaterThan(35 * US);
  expect(last.ownNs / timedNs(variants.steady).at(-1)).toBeLessThan(2);
});

test('a WASM function that is first called after the warm-up is not compiled on the clock', async () => {
  const lazy = { cost: ({ call }) => (call === 3_000 ? 15 * MS : 10 * US), compilesAt: [3_000] };
  const { variants } = await measureScripted({ steady, lazy }, { trials: 4 });
  expect(variants.lazy.ratio.estimate).toBeCloseTo(1, 6);
  expect(variants.lazy.warnings).toEqual([]);
});

test('a variant that never stops compiling is called unsteady', async () => {
  const compilesAt = Array.from({ length: 1_000 }, (_, index) => 500 * index);
  const { variants } = await measureScripted(
    { steady, endless: { cost: steady, compilesAt } },
    { trials: 3 },
  );
  expect(variants.endless.warnings).toMatchObject([{ code: 'unsteady' }]);
});

test.each([
  [false, true],
  [true, false],
])('if a variant writes is %s, workers warm up side by side is %s', async (writes, overlap) => {
  const { log } = await measureScripted({ a: steady, b: { cost: steady, writes } }, { trials: 2 });
  const names = log
    .filter(({ trial, request }) => trial === 1 && request.warmingUp)
    .map(({ name }) => name);
  const switches = names.filter((name, index) => index > 0 && name !== names[index - 1]);
  expect(switches.length > 1).toBe(overlap);
});

test('variants of about one speed make the same calls, even if one was slow in a warm-up', async () => {
  const hit = ({ trial, ageNs }) => (trial === 2 && ageNs < 22 * MS ? 20 : 11) * US;
  const { variants } = await measureScripted({ steady, hit, far: () => 40 * US }, { trials: 4 });
  const calls = ({ trials }) => trials.map((trial) => trial.calls);
  expect(calls(variants.hit)).toEqual(calls(variants.steady));
  expect(calls(variants.far)[3] / calls(variants.steady)[3]).toBeCloseTo(1 / 4, 1);
});
