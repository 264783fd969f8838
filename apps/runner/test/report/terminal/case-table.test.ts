import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { formatScaled } from '../../../dist/report/figures.js';
import { renderCase } from '../../../dist/report/terminal/case-table.js';
import { terminalFor } from '../../../dist/report/terminal/layout.js';
import { caseOf, measured, OPTIMIZED_AWAY } from '../../samples/variants.js';

const ESCAPE = '\x1b';
const PIPE = terminalFor({}, {});
const slower = { ratio: { estimate: 2, low: 1.9, high: 2.1 }, verdict: 'slower' };
const compared = (name, more) =>
  caseOf([
    measured('js', 500, { bytes: 1_000 }),
    measured(name, 1_000, { bytes: 1_000, ...slower, ...more }),
  ]);

test('a row gives the time, the throughput, the ratio with its interval, and the verdict', () => {
  const text = renderCase(compared('wasm'), PIPE, false);
  expect(text).toMatch(/js +500 ns +2(\.00)? GB\/s 100% +baseline/);
  expect(text).toMatch(/wasm +1\.00 .s +1\.00 GB\/s +50% +2\.00 +\[1\.900, 2\.10\] +slower/);
});

test('the share of the best bandwidth counts bytes, and only times that are sound', () => {
  const variants = [
    measured('small', 100, { bytes: 100 }),
    measured('large', 200, { bytes: 800 }),
    measured('slow', 1e6, { bytes: 100 }),
    measured('empty', 1, { bytes: 800, ...OPTIMIZED_AWAY }),
    measured('items', 1, { items: 800 }),
  ];
  const rows = renderCase(caseOf(variants), PIPE, false).split('\n').slice(2, 7);
  expect(rows.map((row) => row.match(/\S+%/)?.[0] ?? '')).toEqual(['25%', '100%', '<1%', '', '']);
  expect(renderCase(caseOf(variants.slice(4)), PIPE, false)).not.toContain('of best');
});

test('memory is shown for each item, and only where a variant gives it', () => {
  const text = renderCase(compared('wasm', { items: 100, memoryBytes: 1_783 }), PIPE, false);
  expect(text).toMatch(/of best +B\/item +ratio/);
  expect(text).toMatch(/js .* GB\/s 100% +baseline/);
  expect(text).toMatch(/wasm .* GB\/s +50% +17\.8 +2\.00 /);
  expect(renderCase(compared('wasm'), PIPE, false)).not.toContain('B/item');
});

test.each(['a long name '.repeat(12), 'x'.repeat(150), '表'.repeat(60), '🚀'.repeat(50)])(
  'a long name is wrapped to 80 columns, in every part (%#)',
  (name) => {
    const more = { verdict: 'inconclusive', hint: 'Try more. '.repeat(20) };
    const text = renderCase({ ...compared(name, more), params: { name } }, PIPE, true);
    for (const line of text.split('\n')) expect(stringWidth(line), line).toBeLessThanOrEqual(80);
  },
);

test('wide characters keep the columns in line', () => {
  const lines = renderCase(compared('漢字🚀'), PIPE, false).split('\n').slice(1);
  expect(lines).toHaveLength(3);
  const lastColumnAt = lines.map((line) => stringWidth(line.replace(/\S+$/, '')));
  expect(new Set(lastColumnAt).size).toBe(1);
});

test('control characters in names and messages are shown, not obeyed', () => {
  const text = `${ESCAPE}[2Jx\r\x07\u202e`;
  const failed = { name: text, status: 'error', message: text, warnings: [] };
  const output = renderCase(
    caseOf([measured(text, 5), failed], { [text]: text }, text),
    PIPE,
    true,
  );
  expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(output).toContain('\\x1b[2Jx');
});

test.each([
  ['a terminal', { isTTY: true }, {}, true],
  ['a pipe', {}, {}, false],
  ['NO_COLOR', { isTTY: true }, { NO_COLOR: '1' }, false],
  ['a dumb terminal', { isTTY: true }, { TERM: 'dumb' }, false],
  ['FORCE_COLOR', {}, { FORCE_COLOR: '1' }, true],
])('colour follows %s, and changes nothing else', (_, stream, env, coloured) => {
  const text = renderCase(compared('wasm'), terminalFor(stream, env), false);
  expect(text.includes(ESCAPE)).toBe(coloured);
  expect(stripVTControlCharacters(text)).toBe(renderCase(compared('wasm'), PIPE, false));
});

test('work that was optimised away shows no ratio', () => {
  const text = renderCase(
    compared('empty', { ...OPTIMIZED_AWAY, verdict: 'inconclusive' }),
    PIPE,
    false,
  );
  expect(text).toContain('optimized-away');
  expect(text).not.toContain('1.900');
});

test.each([
  [0, '0 B'],
  [999, '999 B'],
  [999.9, '1.00 kB'],
  [1.254e9, '1.25 GB'],
])('%d bytes are written as %s', (bytes, text) => {
  expect(formatScaled(bytes, 'B')).toBe(text);
});
