import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import {
  AWKWARD,
  AWKWARD_RUN,
  CHECK,
  OUTLINE,
  RUN,
  render,
  resultOf,
  timed,
} from '../../samples/results.js';
import { caseOf } from '../../samples/variants.js';

const rows = async (result) => parse(await render('csv', result), { columns: true });

test('each variant has a row, in which what was not measured is empty', async () => {
  expect(await rows(RUN)).toMatchObject([
    { variant: 'js', outcome: 'baseline', ns_per_call: '100', ratio: '', param_size: '1000' },
    { variant: 'wasm', outcome: 'slower', ratio: '2', ratio_low: '1.98', cycles_per_call: '' },
    { variant: 'native', status: 'skipped', ns_per_call: '', trials: '', p50_ns: '' },
    { variant: 'simd', status: 'crash', ns_per_call: '', message: 'It was crash.' },
  ]);
  expect(Object.values((await rows(OUTLINE))[0])).not.toContain('0');
});

test("a check's row has both sides", async () => {
  const all = await rows(CHECK);
  expect(all).toHaveLength(6);
  expect(all[4]).toMatchObject({
    outcome: 'regression',
    ns_per_call: '150',
    baseline_ns_per_call: '100',
  });
  expect(all[2]).toMatchObject({ outcome: 'new', ns_per_call: '100', baseline_ns_per_call: '' });
});

test('an unbounded interval is left empty', async () => {
  const ratio = { estimate: 2, low: 1e-15, high: 1e15 };
  const [, row] = await rows(resultOf([caseOf([timed('a', [1]), timed('b', [2], { ratio })])]));
  expect(row).toMatchObject({ ratio: '2', ratio_low: '', ratio_high: '' });
});

test('no cell is a formula, and escaped names stay apart', async () => {
  const all = await rows(AWKWARD_RUN);
  expect(new Set(all.map(({ name }) => name)).size).toBe(2 * AWKWARD.length);
  expect(new Set(all.map(({ suite }) => suite)).size).toBe(AWKWARD.length);
  expect(all.map(({ suite }) => suite)).toContain("'=1+1");
  for (const cell of all.flatMap(Object.values)) expect(cell).not.toMatch(/^\s*[-=+@]|\p{Cc}/u);
});

test('a negative number stays a number, and text that starts like one does not', async () => {
  const [row] = await rows(resultOf([caseOf([timed('a', [1])], { n: -1, s: '-1+A1', t: ' =A1' })]));
  expect(row).toMatchObject({ param_n: '-1', param_s: "'-1+A1", param_t: "' =A1" });
});
