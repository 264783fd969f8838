import { expect, test } from 'vitest';
import { measureScripted } from './scripted-worker.js';

const OVERHEAD_NS = 4;

async function measure(scripts) {
  const { result, log } = await measureScripted(scripts, { overheadNs: OVERHEAD_NS, trials: 3 });
  return { inlined: result.variants.filter((one) => one.inlined).map(({ name }) => name), log };
}

test.each([
  ['calls that take much longer than calling them', [50, 1_000], []],
  ['calls that could hide behind the cost of calling them', [2, 7], [2, 7]],
  ['a very short call beside a long one', [1_000, 3], [3]],
  ['similar calls on both sides of the line', [7, 9, 20, 500], [7, 9, 20]],
])('of %s, %j ns, the loop inlines %j', async (_, costs, wanted) => {
  const scripts = Object.fromEntries(
    costs.map((ns) => [`${ns} ns`, { totalNs: (calls) => calls * ns }]),
  );
  expect((await measure(scripts)).inlined).toEqual(wanted.map((ns) => `${ns} ns`));
});

test('a call that is timed alone is never inlined', async () => {
  const alone = { totalNs: (calls) => 3 * calls, timesEachCall: true };
  expect((await measure({ alone })).inlined).toEqual([]);
});

test('the choice holds for every trial, and comes before the last of its warm-up', async () => {
  const { log } = await measure({ short: { totalNs: (calls) => 3 * calls } });
  for (const trial of [0, 1, 2]) {
    const requests = log.filter((entry) => entry.trial === trial);
    const inlinedAt = requests.findIndex(({ method }) => method === 'inline');
    expect(inlinedAt).toBeGreaterThan(0);
    expect(requests[inlinedAt + 1].request.warmingUp).toBe(true);
  }
});
