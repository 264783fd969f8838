import { expect, test } from 'vitest';
import { whatIsKnown } from '../../dist/model/what-is-known.js';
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

test.each([
  [0.97, 1.052, 'within 6% of the baseline'],
  [0.9769, 1.01, 'within 2.4% of the baseline'],
  [0.78, 2.21, '0.7 to 2.3 times the baseline'],
  [0.02, 21.8, 'too few trials to tell'],
])('an open interval from %d to %d is put as "%s"', (low, high, words) => {
  expect(whatIsKnown({ estimate: 1, low, high })).toBe(words);
});

test('pairs of unequal length are averaged over the trials that each has', () => {
  const trials = (times) =>
    times.map((ns) => ({ rounds: 1, calls: 1, ownNs: ns, overheadNsPerCall: 0 }));
  const short = [trials([200, 202, 198]), trials([100, 100, 100, 900, 900])];
  const long = [trials([800, 800, 800, 800, 800]), trials([100, 100, 100, 100, 100])];
  const both = estimateLogRatio([short, long]);
  expect(Math.exp(both.mean)).toBeCloseTo(4, 9);
  expect(both.standardError).toBeCloseTo(0.01 / Math.sqrt(3) / 2, 5);
  expect(both.degreesOfFreedom).toBe(2);
});
