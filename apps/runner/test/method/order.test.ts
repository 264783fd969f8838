import { expect, test } from 'vitest';
import { roundOrder } from '../../dist/method/order.js';
import { noise } from './noise.js';
import { measureScripted, SECOND, US } from './scripted-worker.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const tally = (keys) => [...new Set(keys)].map((key) => keys.filter((one) => one === key).length);

test('two variants alternate as ABBA', () => {
  expect([0, 1].flatMap((round) => roundOrder(['A', 'B'], round)).join('')).toBe('ABBA');
});

test.each([2, 3, 4, 5, 6, 7, 9])('%i variants share positions and predecessors evenly', (count) => {
  const rounds = upTo(2 * count).map((round) => roundOrder(upTo(count), round));
  for (const order of rounds) expect(order.toSorted()).toEqual(upTo(count));
  const positions = rounds.flatMap((order) => order.map((item, at) => `${item} at ${at}`));
  expect(tally(positions)).toEqual(Array(count ** 2).fill(2));
  const steps = rounds.flatMap((order) => order.slice(1).map((item, at) => `${order[at]} ${item}`));
  expect(tally(steps)).toEqual(Array(count * (count - 1)).fill(2));
});

test('a machine that keeps slowing down favours no variant', async () => {
  const cost = ({ nowNs }) => 20 * US * (1 + nowNs / SECOND);
  const { variants } = await measureScripted({ a: cost, b: cost, c: cost }, { trials: 1 });
  // Measured one after another, they would be several percent apart.
  for (const { ratio } of [variants.b, variants.c]) expect(ratio.estimate).toBeCloseTo(1, 2);
});

test('the variants of a trial share one CPU and run the same number of rounds', async () => {
  const { log, variants } = await measureScripted(
    { a: () => 9 * US, b: () => 70 * US },
    { trials: 3 },
  );
  for (const trial of upTo(3)) {
    const pins = log.filter((entry) => entry.method === 'pin' && entry.trial === trial);
    expect(tally(pins.map(({ request }) => request.cpu))).toEqual([2]);
    expect(variants.a.trials[trial].rounds).toBe(variants.b.trials[trial].rounds);
  }
});

test('a seed repeats a run exactly, and another seed does not', async () => {
  const run = (seed) => {
    const { uniform } = noise(7);
    const cost = () => 100 * US * (1 + uniform());
    return measureScripted({ a: cost, b: cost, c: cost }, { seed, trials: 4 });
  };
  const [first, again, other] = [await run(5), await run(5), await run(6)];
  expect(again).toEqual(first);
  expect(other.log.map(({ name }) => name)).not.toEqual(first.log.map(({ name }) => name));
});
