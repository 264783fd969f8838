import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import * as loops from '../../dist/worker/loops.js';
import { Slicer } from '../../dist/worker/slicer.js';
import { US } from '../method/scripted-worker.js';

async function sliceOf(makeWork) {
  const clock = manualClock();
  const work = makeWork((ns) => clock.advance(ns));
  const slicer = new Slicer(work, 0, { loops, clock, resolutionNs: 1, readUsage: () => undefined });
  return slicer.slice({ callsPerBatch: 10, batches: 2, durationNs: 0, leadIn: 1 });
}

const deferring = (spend) => () => {
  spend(10 * US);
  setImmediate(spend, 30 * US);
};

test('what timed calls leave for the event loop is their cost, and what the lead-in leaves is not', async () => {
  const slice = await sliceOf((spend) => ({ run: deferring(spend) }));
  expect(slice).toMatchObject({
    batchesNs: [400 * US, 400 * US],
    elapsedNs: 800 * US,
    spentNs: 800 * US,
  });
});

test('a `beforeEach` takes its share of that', async () => {
  const slice = await sliceOf((spend) => ({ run: deferring(spend), beforeEach: deferring(spend) }));
  expect(slice).toMatchObject({ elapsedNs: 800 * US, spentNs: 1_600 * US });
});

test('a pass of the event loop that takes no longer than an empty one is not counted', async () => {
  const slice = await sliceOf((spend) => ({
    run: () => [spend(10 * US), setImmediate(spend, US)],
  }));
  expect(slice.elapsedNs).toBe(200 * US);
});

test('microtasks that the calls queue are their cost', async () => {
  const slice = await sliceOf((spend) => ({ run: () => queueMicrotask(() => spend(100)) }));
  expect(slice.batchesNs).toEqual([1_000, 1_000]);
});

test('with no `beforeEach`, time between batches takes no share of deferred work', async () => {
  const { batchesNs } = await sliceOf((spend) => ({
    run: () => {
      // The second step comes after the batch has ended.
      queueMicrotask(() => queueMicrotask(() => spend(100)));
      setImmediate(spend, 30 * US);
    },
  }));
  expect(batchesNs).toEqual([300 * US, 300 * US]);
});
