import { expect, test } from 'vitest';
import { parseLine, toLine } from '../../../dist/commands/history/lines.js';
import { recordsOf } from '../../../dist/commands/history/record.js';
import { noise } from '../../method/noise.ts';
import { checkOf } from '../../samples/stored.ts';

const [RECORD] = recordsOf(checkOf(0, 1, 1), new Date(0));
const NAMES = ['a', 'ab', '', '"', '\\', '":{},"', ',"nsPerCall":', '}}', '\ufffd', 'é\n', '7'];
const read = (record) => parseLine(toLine(record).trim());

function flat(table) {
  const cells = Object.entries(table).flatMap(([name, variants]) =>
    Object.entries(variants).map(([variant, cell]) => [{ case: name, variant }, cell]),
  );
  return {
    names: cells.map(([name]) => name),
    numbers: cells.flatMap(([, cell]) => cell).map((number) => number ?? Infinity),
  };
}

test('every name and number reads back exactly, whatever the line before held', () => {
  const { uniform } = noise(1);
  const amount = () =>
    Number((10 ** (50 * uniform() - 25)).toPrecision(1 + Math.floor(17 * uniform())));
  const some = (make) =>
    Object.fromEntries(NAMES.filter(() => uniform() < 0.2).map((name) => [name, make()]));
  for (let turn = 0; turn < 500; turn++) {
    const nsPerCall = some(() => some(() => (uniform() < 0.1 ? 0 : amount())));
    const paired = some(() => some(() => [amount(), uniform() < 0.2 ? null : amount(), 6]));
    expect(read({ ...RECORD, nsPerCall, paired })).toEqual([
      { ...RECORD, nsPerCall: flat(nsPerCall), paired: flat(paired) },
    ]);
  }
});

test('a line that another program spaced, sorted or added to reads the same', () => {
  const sorted = Object.fromEntries(Object.entries(RECORD).sort().reverse());
  expect(parseLine(JSON.stringify(sorted, null, 1).replaceAll('\n', ''))).toEqual(read(RECORD));
  expect(read(sorted)).toEqual(read(RECORD));
  expect(read({ ...RECORD, note: 1 })).toMatchObject(read(RECORD));
});

test('a line that is cut anywhere is damaged', () => {
  const line = toLine(RECORD).trim();
  for (let end = 1; end < line.length; end++)
    expect(parseLine(line.slice(0, end))).toEqual(['damaged']);
});

test.each(['-1', '01', '1.', '.5', '1e999', '1e', '"1"', 'null', '', '[1]', '1,', '1}'])(
  'a time of %j is damage',
  (time) => {
    expect(parseLine(toLine(RECORD).trim().replace(':100', `:${time}`))).toEqual(['damaged']);
  },
);
