import { expect, test } from 'vitest';
import { initialCalibration } from '../../../dist/method/calibration.js';
import { sampleVariant } from '../../../dist/method/profile/sampling.js';

/** How long each worker was asked to sample, and how long it all took, with these set-ups. */
async function timesMs(setupsMs) {
  let nowNs = 0;
  const sampledMs = [];
  const replies = {
    setUp() {
      nowNs += 1e6 * setupsMs.shift();
      return { clock: { resolutionNs: 50 }, repeats: 1 };
    },
    slice({ callsPerBatch }) {
      const spentNs = 1e6 * callsPerBatch;
      nowNs += spentNs;
      return { batchesNs: [spentNs], spentNs, overheadNsPerCall: 0 };
    },
    sample({ durationNs }) {
      nowNs += durationNs + 150e6;
      sampledMs.push(Math.round(durationNs / 1e6));
      return { nsPerCall: 1e6 };
    },
  };
  const call = async (method, request) => replies[method]?.(request);
  const context = {
    planned: { file: { path: 'a.bench.js' } },
    calibration: initialCalibration(9e9, 2),
    startWorker: () => ({ call, close: async () => {} }),
    clock: { now: () => nowNs },
    seed: 1,
  };
  await sampleVariant({ name: 'a' }, context);
  return { sampledMs, totalMs: nowNs / 1e6 };
}

test('two workers share the sampling if they are quick to get ready', async () => {
  expect((await timesMs([100, 100])).sampledMs).toEqual([450, 450]);
});

test('a slow set-up is paid once', async () => {
  expect((await timesMs([500])).sampledMs).toEqual([900]);
  expect((await timesMs([5_000])).sampledMs).toEqual([450]);
});

test('a second worker that was held up samples less, to end within two seconds', async () => {
  const { sampledMs, totalMs } = await timesMs([100, 700]);
  expect(sampledMs[1]).toBeLessThan(450);
  expect(totalMs).toBeLessThan(2_000);
});
