import { expect, test } from 'vitest';
import { coarseCpuStepNs } from '../../dist/worker/meters/resolution.js';

function accounts(stepNs, readNs, startNs = 0) {
  let elapsedNs = startNs;
  return () => {
    elapsedNs += readNs;
    return { elapsedNs, threadCpuNs: Math.floor(elapsedNs / stepNs) * stepNs };
  };
}

test.each([
  ['in nanoseconds', accounts(1, 900), undefined],
  ['in nanoseconds, and slow to read', accounts(1, 40_000), undefined],
  ['in microseconds', accounts(1_000, 100), undefined],
  ['in steps of 10 ms', accounts(1e7, 900), 1e7],
  ['in steps of 10 ms, just before one', accounts(1e7, 900, 1e7 - 1_000), 1e7],
  ['in steps of 0.1 ms', accounts(1e5, 2_000), 1e5],
  ['not at all', accounts(1e15, 10_000), 1e8],
  ['nowhere', () => undefined, undefined],
])('a CPU clock that counts %s', (_, readUsage, stepNs) => {
  expect(coarseCpuStepNs(readUsage)).toBe(stepNs);
});
