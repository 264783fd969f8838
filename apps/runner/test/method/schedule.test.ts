import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { progressDisplay } from '../../dist/commands/measuring/progress.js';
import { Schedule } from '../../dist/method/schedule.js';
import { SECOND } from './scripted-worker.js';

/** Each case is its number of variants, and the seconds that it needs to settle. A trial takes one. */
async function schedule(needs, limits) {
  const clock = manualClock();
  const cases = needs.map(([length]) => ({ variants: Array(length) }));
  const unlimited = { caseBudgetNs: () => 1_000 * SECOND, totalBudgetNs: Infinity };
  const subject = new Schedule(cases, { ...unlimited, ...limits }, clock);
  const promises = [];
  const begin = (index) => ({
    usedNs: 0,
    done: 0,
    trialNs: SECOND,
    async runUntil(budgetNs, mayGoOn) {
      const [, seconds] = needs[index];
      do {
        clock.advance(SECOND);
        this.usedNs = ++this.done * SECOND;
        promises.push({ at: clock.now(), leftNs: subject.remainingNs });
      } while (this.done < seconds && (limits.trials || this.usedNs + SECOND <= budgetNs));
      return { result: `${index}: ${this.done} s`, isProvisional: mayGoOn && this.done < seconds };
    },
  });
  const given = [];
  for await (const { result, isProvisional, replaces } of subject.run(begin, () => {}))
    given.push(
      `${result}${isProvisional ? ' for now' : ''}${replaces ? ` after ${replaces}` : ''}`,
    );
  const left = promises.map(({ at, leftNs }) => [leftNs / SECOND, (clock.now() - at) / SECOND]);
  return { given, left };
}

const TOTAL = { totalBudgetNs: 100 * SECOND };

test('time is shared by the number of variants, and what a case leaves goes to those after it', async () => {
  const { given } = await schedule(
    [
      [2, 4],
      [2, 500],
      [6, 500],
    ],
    TOTAL,
  );
  expect(given).toEqual(['0: 4 s', '1: 24 s for now', '2: 72 s', '1: 24 s after 1: 24 s']);
});

test('what the last cases leave goes back to an open one before them', async () => {
  const { given } = await schedule(
    [
      [2, 70],
      [2, 4],
      [6, 5],
    ],
    TOTAL,
  );
  expect(given).toEqual(['0: 20 s for now', '1: 4 s', '2: 5 s', '0: 70 s after 0: 20 s']);
});

test("a case's own budget caps its share, both times", async () => {
  const limits = { ...TOTAL, caseBudgetNs: (variants) => 20 * variants * SECOND };
  expect(
    (
      await schedule(
        [
          [2, 70],
          [8, 5],
        ],
        limits,
      )
    ).given.at(-1),
  ).toBe('0: 40 s after 0: 20 s');
  expect(
    (
      await schedule(
        [
          [1, 70],
          [1, 5],
        ],
        limits,
      )
    ).given,
  ).toEqual(['0: 20 s', '1: 5 s']);
});

test('with a fixed count of even trials, the time left is exact', async () => {
  const { left } = await schedule(
    [
      [2, 3],
      [2, 3],
    ],
    { trials: 3 },
  );
  expect(left).toEqual([5, 4, 3, 2, 1, 0].map((seconds) => [seconds, seconds]));
});

test.each([
  ['a total budget', TOTAL, 100],
  ["the cases' own budgets", { caseBudgetNs: () => 30 * SECOND }, 120],
])('under %s, the run never takes longer than it said', async (_, limits, most) => {
  const { left } = await schedule(
    [
      [2, 4],
      [2, 60],
      [2, 3],
      [2, 25],
    ],
    limits,
  );
  for (const [said, took] of left) {
    expect(said).toBeGreaterThanOrEqual(took);
    expect(said).toBeLessThan(most);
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
