import { expect, test } from 'vitest';
import { answerOf } from '../../../dist/report/html/answer.js';
import { pageCases } from '../../../dist/report/html/page-cases.js';
import { comparedTo } from '../../../dist/report/html/phrases.js';
import { caseOf, measured } from '../../samples/variants.ts';
import { around, checked, failed, resultOf, rival } from './results.ts';

function answer(cases, more = {}) {
  const result = resultOf(cases, more);
  return answerOf(result, pageCases(result));
}

const pair = (factor, more = {}) => caseOf([measured('a', 10), rival('b', 10, factor, more)]);
const unsure = (margin) => pair(1.5, { verdict: 'inconclusive', ratio: around(1.5, margin) });
const close = (margin) => pair(1, { verdict: 'inconclusive', ratio: around(1, margin) });

test.each([
  [1.034, 'takes 3.4% longer than'],
  [1.999, 'takes 2 times as long as'],
  [0.8, 'takes 20% less time than'],
  [0.004, 'is 250 times as fast as'],
])('a ratio of %d %s', (factor, words) => {
  expect(comparedTo(factor)).toBe(words);
});

test.each([
  ['b takes 2.5 times as long as a', [pair(2.5)]],
  ['b is as fast as a', [pair(1.01)]],
  ['b takes 0.7 to 3 times as long as a', [unsure(2)]],
  ['b is within 6% of a', [close(1.06)]],
  ['b is within 9% of a in both cases', [close(1.06), close(1.09)]],
  ['b is slower than a in 1 of 2 cases, and within 6% in 1', [pair(2), close(1.06)]],
  ['There were too few trials to compare b with a', [unsure(1e9)]],
  ['b is faster than a in both cases', [pair(0.5), pair(0.7)]],
  [
    'b is slower than a in 1 of 3 cases, faster in 1 and inconclusive in 1',
    [pair(2), pair(0.5), unsure(2)],
  ],
  [
    'Against a: 1 slower and 1 faster',
    [caseOf([measured('a', 1), rival('b', 1, 2), rival('c', 1, 0.5)])],
  ],
  ['1 time measured, with nothing to compare', [caseOf([measured('a', 1)])]],
  ['Nothing was measured', [caseOf([failed('a', 'It threw.')])]],
])('a run opens with: %s', (headline, cases) => {
  expect(answer(cases).headline).toBe(headline);
});

test('twins open with WASM against native, for each suite and not each algorithm', () => {
  const row = (suite, factor, verdict, algorithm) => ({
    suite,
    algorithm,
    cases: 2,
    ratio: around(factor),
    verdict,
  });
  const backends = [row('map', 1.5, 'slower'), row('map', 3, 'slower', 'fx')];
  expect(answer([pair(2)], { backends }).headline).toBe('WASM takes 50% longer than native in map');
  const both = answer([pair(2)], { backends: [...backends, row('fill', 1, 'same')] });
  expect(both.headline).toBe('WASM is slower than native in 1 of 2 suites, and the same in 1');
  expect(both.findings.map(({ figure }) => figure)).toEqual(['1.500×', '1.000×']);
});

test.each([
  ['1 regression against main', ['regression', 1.2]],
  ['1 benchmark failed in the working tree', ['failed', 0]],
  ['No regression confirmed against main, with 1 benchmark unsettled', ['unconfirmed', 1.1]],
  ['No regression against main', ['same', 1]],
  ['Nothing could be compared with main', ['new', 1]],
])('a check opens with: %s', (headline, [outcome, factor]) => {
  const base = { ref: 'main', sha: 'abc' };
  expect(answer([checked('a', outcome, factor)], { base }).headline).toBe(headline);
});

test('a stop, a failure and a lone shard are said beside the answer', () => {
  const cases = [pair(2), caseOf([failed('a', 'It threw.')])];
  expect(answer(cases, { complete: false, shard: { index: 1, count: 3 } }).cautions).toEqual([
    'The run stopped early, after 2 cases.',
    'This is only shard 1 of 3.',
    '1 variant failed.',
  ]);
});
