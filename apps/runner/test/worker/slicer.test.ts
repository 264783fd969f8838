import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import * as loops from '../../dist/worker/loops.js';
import { Slicer } from '../../dist/worker/slicer.js';

async function sliceOf(makeWork) {
  const clock = manualClock();
  const work = makeWork((ns) => clock.advance(ns));
  const slicer = new Slicer(work, 0, { loops, clock, resolutionNs: 1, readUsage: () => undefined });
  return slicer.slice({ callsPerBatch: 10, batches: 2, durationNs: 0, leadIn: 1 });
}

const deferring = (spend) => () => {
  spend(100);
  setImmediate(spend, 300);
};

test('what timed calls leave for the event loop is their cost, and what the lead-in leaves is not', async () => {
  const slice = await sliceOf((spend) => ({ run: deferring(spend) }));
  expect(slice).toMatchObject({ batchesNs: [1_000, 7_000], elapsedNs: 8_000, spentNs: 8_000 });
});

test('a `beforeEach` takes its share of that', async () => {
  const slice = await sliceOf((spend) => ({ run: deferring(spend), beforeEach: deferring(spend) }));
  expect(slice).toMatchObject({ elapsedNs: 8_000, spentNs: 16_000 });
});
