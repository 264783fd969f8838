import { expect, test } from 'vitest';
import { backendRows } from '../../dist/findings/backend-rows.js';
import { compareBackends } from '../../dist/pipeline/record/backends.js';
import { caseOf, measured, OPTIMIZED_AWAY } from '../samples/variants.js';

const on = (backend, algorithm, ns, more) =>
  measured(`${backend}/${algorithm}`, ns, { backend, algorithm, ...more });
const compare = (...cases) => compareBackends(cases, 0.02, 0.01);
const about = (estimate) => ({ estimate: expect.closeTo(estimate, 2) });

test('only variants of the same algorithm are counted', () => {
  const variants = [
    measured('js', 1),
    ...[on('wasm', 'simd', 20), on('native', 'simd', 10)],
    ...[on('wasm', undefined, 900), on('native', undefined, 1)],
    ...[on('wasm', 'lonely', 5_000), on('native', 'other', 1)],
  ];
  expect(compare(caseOf(variants))).toMatchObject([
    { algorithm: undefined, ratio: about(2), verdict: 'slower' },
    { algorithm: 'simd', ratio: about(2) },
  ]);
});

test("a suite's only algorithm gets no row of its own", () => {
  const twins = (algorithm, ns) => [on('wasm', algorithm, ns), on('native', algorithm, 10)];
  const rows = (...variants) => backendRows(compare(caseOf(variants))).map((row) => row.algorithm);
  expect(rows(...twins('a', 20))).toEqual([undefined]);
  expect(rows(...twins('a', 20), ...twins('b', 20))).toEqual([undefined, 'a', 'b']);
});

test('variants called wasm and native are twins, averaged geometrically for each suite', () => {
  const twins = (ns) => [
    measured('wasm', ns, { backend: 'wasm' }),
    measured('native', 10, { backend: 'native' }),
  ];
  const cases = [
    caseOf(twins(20), { n: 1 }),
    caseOf(twins(80), { n: 2 }),
    caseOf(twins(5), {}, 'sort'),
  ];
  expect(compare(...cases)).toMatchObject([
    {
      suite: 'sum',
      cases: 2,
      ratio: about(4),
      range: [expect.closeTo(2, 2), expect.closeTo(8, 2)],
    },
    { suite: 'sort', cases: 1, ratio: about(0.5), verdict: 'faster' },
  ]);
});

test.each([
  ['skipped', { status: 'skipped', trials: undefined }],
  ['wrong', { status: 'mismatch', trials: undefined }],
  ['optimised away', OPTIMIZED_AWAY],
])('a twin that is %s leaves nothing to compare', (_, state) => {
  expect(compare(caseOf([on('wasm', 'x', 2), on('native', 'x', 1, state)]))).toEqual([]);
});
