import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { progressDisplay } from '../../dist/commands/measuring/progress.js';
import { Schedule } from '../../dist/method/schedule.js';
import { SECOND } from './scripted-worker.js';

function scheduleOf(variantCounts, limits) {
  const clock = manualClock();
  const cases = variantCounts.map((length) => ({ variants: Array(length) }));
  const unlimited = { caseBudgetNs: () => 1_000 * SECOND, totalBudgetNs: Infinity };
  const schedule = new Schedule(cases, { ...unlimited, ...limits }, clock);
  const trial = (seconds) => {
    clock.advance(seconds * SECOND);
    schedule.trialEnded();
  };
  return { schedule, trial };
}

test('time is shared by the number of variants, and what a case leaves goes to the rest', () => {
  const { schedule, trial } = scheduleOf([2, 2, 6], { totalBudgetNs: 100 * SECOND });
  expect(schedule.budgetNs).toBe(20 * SECOND);
  trial(4);
  schedule.caseEnded();
  expect(schedule.budgetNs).toBe(24 * SECOND);
  trial(500);
  schedule.caseEnded();
  expect(schedule.budgetNs).toBe(0);
});

test("a case's own budget caps its share", () => {
  const { schedule } = scheduleOf([3, 2], { caseBudgetNs: (variants) => variants * SECOND });
  expect(schedule.budgetNs).toBe(3 * SECOND);
});

test('with a fixed count of even trials, the time left is exact after the first', () => {
  const { schedule, trial } = scheduleOf([2, 4], { trials: 3 });
  const left = [];
  for (const seconds of [1, 2]) {
    for (let count = 0; count < 3; count++) {
      trial(seconds);
      left.push(schedule.remainingNs / SECOND);
    }
    schedule.caseEnded();
  }
  expect(left).toEqual([8, 7, 6, 4, 2, 0]);
});

test('the time left is never negative, nor more than the total budget leaves', () => {
  const { schedule, trial } = scheduleOf(Array(10).fill(2), { totalBudgetNs: 50 * SECOND });
  for (let used = 1; used <= 50; used++) {
    trial(1);
    if (used % 5 === 0 && used < 50) schedule.caseEnded();
    expect(schedule.remainingNs).toBeGreaterThanOrEqual(0);
    expect(schedule.remainingNs / SECOND).toBeLessThanOrEqual(50 - used + 1e-9);
  }
});

test('a log gets a plain line for each case, and more only when a case is slow', async () => {
  const clock = manualClock();
  const lines = [];
  const { show } = await progressDisplay({ write: (line) => lines.push(line) }, clock);
  const progress = { label: 'sum', casesDone: 1, cases: 4, remainingNs: 12 * SECOND };
  show({ ...progress, trialsDone: 0 });
  show({ ...progress, trialsDone: 1 });
  clock.advance(60 * SECOND);
  show({ ...progress, trialsDone: 2, remainingNs: 600 * SECOND });
  expect(lines).toEqual([
    expect.stringMatching(/^\[2\/4\] sum: .*12 s left\n$/),
    expect.stringMatching(/^\[2\/4\] sum: .*10 min left\n$/),
  ]);
});
