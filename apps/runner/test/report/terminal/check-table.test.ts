import { expect, test } from 'vitest';
import { render } from '../../../dist/report/formats/table.js';
import { terminalFor } from '../../../dist/report/terminal/layout.js';
import { CHECK, checked, checkOf } from '../../samples/results.ts';

const print = (result, details = false) =>
  render(result, { terminal: terminalFor({}, {}), details });

test('a check has one row for each variant, the largest regression first', () => {
  const [head, ...rows] = print(CHECK).split('\n\n')[0].split('\n');
  expect(head).toMatch(/variant +base +now +change +outcome/);
  expect(rows.map((row) => row.trim().replace(/ +/g, ' '))).toEqual([
    'sum worst 100 ns 150 ns +50.0% ±1.5% regression',
    'sum worse 100 ns 110 ns +10.0% ±1.1% regression',
    'sum wrong 100 ns failed',
    'sum fluke 100 ns 105 ns +5.0% ±1.1% unconfirmed',
    'sum steady 100 ns 100 ns +0.0% ±1.0% same',
    'sum added 100 ns new',
  ]);
});

test('reasons, warnings on either side, counters and details still show, within 80 columns', () => {
  const warned = checked('a long name '.repeat(9), 'same');
  warned.variants[0].warnings = [{ code: 'unsteady', message: 'It kept changing.' }];
  warned.variants[1].counters = { cycles: 123 };
  const result = checkOf([warned, ...CHECK.cases]);
  const text = print(result);
  expect(text).toContain('sum base, unsteady: It kept changing.');
  expect(text).toContain('sum wrong, mismatch: It was mismatch.');
  expect(text).toMatch(/cycles.*123/s);
  expect([text, print(result, true)].map((one) => one.includes('p99'))).toEqual([false, true]);
  for (const line of print(result, true).split('\n')) expect(line.length).toBeLessThanOrEqual(80);
});

test('rows of suites that share a name say which file each is in', () => {
  const cases = ['a.ts', 'b.ts'].map((file) => ({ ...checked('js', 'same'), file }));
  expect(print(checkOf(cases))).toMatch(/sum in a\.ts js .*\n {2}sum in b\.ts js /);
});

test('a large check shows what matters, and says in one line what it has ruled out', () => {
  const open = (count, high) =>
    Array.from({ length: count }, (_, index) => {
      const one = checked(`${high}-${index}`, 'inconclusive');
      const ratio = { estimate: 1, low: 1 / high, high };
      Object.assign(one.variants[1], { ratio, verdict: 'inconclusive' });
      one.variants[1].warnings = [{ code: 'noisy', message: 'It varied.' }];
      return one;
    });
  const result = checkOf([...open(100, 1.04), ...open(90, 1.08), ...open(4, 1.4), ...CHECK.cases]);
  const text = print(result);
  expect(text.split('\n').length).toBeLessThan(40);
  expect(text).toMatch(/sum worst .*regression/);
  expect(text.match(/within 40%/g)).toHaveLength(4);
  expect(text).toContain('Not shown: 185 ');
  expect(text).toContain('and 191 more, noisy');
  expect(text).toContain('a slowdown of over 5% in 101, over 10% in 191, of 199 comparisons.');
  expect(print(result, true).match(/within \d+%/g)).toHaveLength(194);
});
