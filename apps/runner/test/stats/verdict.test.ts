import { expect, test } from 'vitest';
import { settlingHint } from '../../dist/method/stopping.js';
import { estimateLogRatio, judge, meanOfEstimates, toRatio } from '../../dist/stats/ratio.js';

test.each([
  [1.01, 1.03, 1.05, 'slower'],
  [0.95, 0.97, 0.99, 'faster'],
  [0.99, 1, 1.01, 'same'],
  [1.005, 1.01, 1.015, 'same'],
  [0.985, 0.99, 0.995, 'same'],
  [1.001, 1.015, 1.03, 'inconclusive'],
  [0.97, 0.985, 0.999, 'inconclusive'],
  [0.99, 1.5, 2.3, 'inconclusive'],
  [1, 1.1, 1.2, 'inconclusive'],
  [0.8, 0.9, 1, 'inconclusive'],
  [0.9, 1, 1.1, 'inconclusive'],
])('at a 2 percent threshold, %d < %d < %d is %s', (low, estimate, high, verdict) => {
  expect(judge({ low, estimate, high }, 0.02)).toBe(verdict);
});

test('the threshold decides whether a small, sure difference counts', () => {
  const ratio = { low: 1.008, estimate: 1.01, high: 1.012 };
  expect([0, 0.005, 0.02].map((one) => judge(ratio, one))).toEqual(['slower', 'slower', 'same']);
});

const trials = (costs) =>
  costs.map((ns) => ({ rounds: 10, calls: 100, ownNs: 100 * ns, overheadNsPerCall: 0 }));

test('what a trial does to both variants does not widen the interval', () => {
  const ratio = toRatio(estimateLogRatio([[trials([30, 90, 15]), trials([20, 60, 10])]]), 0.01);
  for (const bound of Object.values(ratio)) expect(bound).toBeCloseTo(1.5, 9);
});

test('for small scatter, the error is the textbook standard error of the mean', () => {
  const pair = [trials([998, 999, 1000, 1001, 1002]), trials(Array(5).fill(1000))];
  const { standardError, degreesOfFreedom } = estimateLogRatio([pair]);
  expect(standardError * 1000).toBeCloseTo(Math.sqrt(2.5 / 5), 3);
  expect(degreesOfFreedom).toBe(4);
});

test('one trial gives no verdict, and bounds that JSON can hold', () => {
  const ratio = toRatio(estimateLogRatio([[trials([1000]), trials([1])]]), 0.01);
  expect(judge(ratio, 0.02)).toBe('inconclusive');
  expect(JSON.parse(JSON.stringify(ratio))).toEqual(ratio);
});

test('four equally precise estimates halve the error and pool their degrees of freedom', () => {
  const parts = [1, 2, 3, 6].map((mean) => ({ mean, standardError: 2, degreesOfFreedom: 5 }));
  expect(meanOfEstimates(parts)).toMatchObject({ mean: 3, standardError: 1 });
  expect(meanOfEstimates(parts).degreesOfFreedom).toBeCloseTo(20, 9);
});

test('following either part of a hint settles the comparison', () => {
  const estimate = { mean: 0.005, standardError: 0.01, degreesOfFreedom: 5 };
  const hint = settlingHint(estimate, 6, 0.02, 0.01);
  const count = Number(/--trials (\d+)/.exec(hint)[1]);
  const threshold = Number(/--threshold (\d+)/.exec(hint)[1]) / 100;
  const longer = {
    ...estimate,
    standardError: 0.01 * Math.sqrt(6 / count),
    degreesOfFreedom: count - 1,
  };
  expect(judge(toRatio(estimate, 0.01), 0.02)).toBe('inconclusive');
  expect(judge(toRatio(longer, 0.01), 0.02)).toBe('same');
  expect(judge(toRatio(estimate, 0.01), threshold)).toBe('same');
});
