import { expect, test } from 'vitest';
import { against, failed, resultOf } from '../../../apps/runner/test/samples/results.js';
import { caseOf, measured, OPTIMIZED_AWAY } from '../../../apps/runner/test/samples/variants.js';
import { tableOf } from '../../../benchmarks/boundary/table.mjs';

const wasm = measured('wasm', 40, against(4, 'slower'));
const rowsOf = (variants, more = {}) => {
  const one = caseOf(variants, { direction: 'in', bytes: 'copied', size: 1024 }, 'boundary-buffer');
  return tableOf(resultOf([{ ...one, ...more }, caseOf([wasm])]))
    .split('\n')
    .slice(2, -2);
};

test('a row has three times, and three ratios with their intervals', () => {
  const variants = [measured('js', 10), wasm, measured('native', 80, against(8, 'slower'))];
  expect(rowsOf(variants, { twins: [against(0.5, 'faster')] })).toEqual([
    '| buffer in, copied, 1 KiB | 10.0 ns | 40.0 ns | 80.0 ns | 4.00 [3.96, 4.04] | 8.00 [7.92, 8.08] | 0.500 [0.495, 0.505] |',
  ]);
});

test('what was skipped or is unreliable gets no figure', () => {
  expect(rowsOf([measured('js', 10, OPTIMIZED_AWAY), wasm, failed('native', 'skipped')])).toEqual([
    '| buffer in, copied, 1 KiB | unreliable | 40.0 ns | skipped |  |  |  |',
  ]);
});
