import { expect, test } from 'vitest';
import { busyMachine } from '../noise.js';
import { MS, measureScripted, US } from '../scripted-worker.js';

test('each trial records what each correction took out, and the rest is its own time', async () => {
  const stalled = ({ trial, call }) => 15 * US + (trial === 2 && call === 2_500 ? 4 * MS : 0);
  const { variants } = await measureScripted({ stalled }, { trials: 6, machine: busyMachine(1) });
  const { trials } = variants.stalled;
  for (const { elapsedNs, ownNs, correctionsNs } of trials) {
    const { preemption, stalls } = correctionsNs;
    expect(preemption % (3 * MS)).toBe(0);
    expect(preemption).toBeGreaterThan(0);
    expect(Math.abs(elapsedNs - preemption - stalls - ownNs)).toBeLessThan(3);
  }
  expect(trials.map((one) => Math.round(one.correctionsNs.stalls / MS))).toEqual([
    0, 0, 4, 0, 0, 0,
  ]);
});
