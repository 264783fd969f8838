import { expect, test } from 'vitest';
import { countersOf } from '../../dist/method/counters.js';
import { countersTable } from '../../dist/report/terminal/counters-table.js';
import { terminalFor } from '../../dist/report/terminal/layout.js';
import { timeEach } from '../../dist/worker/loops.js';
import { CountingTimer } from '../../dist/worker/meters/counters.js';
import { measureScripted } from './scripted-worker.js';

const NAMES = ['cycles', 'instructions', 'branchMisses', 'cacheMisses'];

/** Ten calls of 200 cycles and 500 instructions, on a CPU that gives each counter a share of the time. */
async function countTen(shares) {
  const totals = new Float64Array(12);
  const spend = (...counts) => {
    for (const [index, count] of counts.entries()) {
      totals[3 * index] += count * shares[index];
      totals[3 * index + 1] += 100;
      totals[3 * index + 2] += 100 * shares[index];
    }
  };
  const read = () => {
    spend(70, 90, 1, 0);
    return totals;
  };
  const timer = new CountingTimer({ names: NAMES, refused: { pageFaults: 'no' }, read });
  const reset = () => spend(9e6, 9e6, 9e6, 0);
  await timeEach(() => spend(200, 500, 0, 0), reset, 10, timer);
  return countersOf([{ ...timer.take(), calls: 10 }]);
}

test('counts leave out the reset and the harness, and one that never counts is absent', async () => {
  const { note, ...counts } = await countTen([1, 1, 1, 1]);
  expect(counts).toEqual({
    cycles: 200,
    instructions: 500,
    instructionsPerCycle: 2.5,
    branchMisses: 0,
  });
  expect(note).toContain('No cache misses: this system offers the counter, but it never counted.');
  expect(note).not.toContain('Estimated');
});

test('counters that took turns are scaled up, and called estimates', async () => {
  const counters = await countTen([0.25, 0.25, 1, 1]);
  expect(counters).toMatchObject({ cycles: 200, instructions: 500 });
  expect(counters.note).toContain('Estimated cycles and instructions:');
});

test('a counter that got no turn during the calls is absent', () => {
  const counted = { cycles: { own: [0, 500, 0], harness: [0, 5, 0] } };
  const counters = countersOf([{ counted, missing: {}, calls: 10 }]);
  expect(Object.keys(counters)).toEqual(['note']);
  expect(counters.note).toMatch(/^No cycles.*no counter free/);
});

test('the table shows neither a gap nor a rare event as 0', () => {
  const variants = [
    { name: 'a', counters: { cycles: 1_234, pageFaults: 0, note: 'Why.' } },
    { name: 'b', counters: { pageFaults: 1e-5, note: 'Why.' } },
  ];
  const lines = countersTable(variants, terminalFor({}, {})).join('\n').split('\n');
  expect(lines.map((line) => line.trim().split(/ {2,}/))).toEqual([
    ['per call', 'cycles', 'page faults'],
    ['a', '1.23k', '0'],
    ['b', '-', '<0.001'],
    ['Why.'],
  ]);
});

test("counting comes after a trial's timing, and only when asked for", async () => {
  const scripts = { a: () => 1_000, b: () => 2_000 };
  const plain = await measureScripted(scripts, { trials: 4 });
  expect(plain.log.map(({ method }) => method)).not.toContain('count');
  expect(plain.variants.a.counters).toBeUndefined();

  const { log } = await measureScripted(scripts, { trials: 4, counters: true });
  const methods = (trial) => log.filter((one) => one.trial === trial).map(({ method }) => method);
  for (const trial of [0, 1, 2])
    expect(methods(trial).indexOf('count')).toBeGreaterThan(methods(trial).lastIndexOf('slice'));
  expect(methods(3)).not.toContain('count');
});
