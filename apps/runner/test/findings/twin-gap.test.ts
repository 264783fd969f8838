import { expect, test } from 'vitest';
import { bareName, briefLabel } from '../../dist/findings/function-names.js';
import { twinGaps } from '../../dist/findings/twin-gap.js';
import { summariseProfile } from '../../dist/method/profile/summary.js';
import { gapLine } from '../../dist/report/profile-words.js';
import { addon, js, sampling, wasm } from '../samples/samplings.ts';

function gapOf(wasmNs, nativeNs, verdict = 'slower') {
  const variant = (name, frames, timesNs) => {
    const one = sampling(frames.map((frame, index) => [[frame], timesNs[index]]));
    const profile = summariseProfile([one], one.nsPerCall);
    return { name, status: 'ok', nsPerCall: one.nsPerCall, profile };
  };
  const variants = [
    variant(
      'w',
      [js('glue'), wasm('src/table/Table<u32>#findSlot'), wasm('src/table/mix')],
      wasmNs,
    ),
    variant(
      'n',
      [js('glue'), addon('ns::Table<unsigned int>::find_slot'), addon('ns::mix')],
      nativeNs,
    ),
  ];
  return twinGaps({ variants, twins: [{ wasm: 'w', native: 'n', verdict }] })[0];
}

test("functions are paired across two compilers' names, and the one with the gap is named", () => {
  const gap = gapOf([100, 700, 200], [100, 200, 200]);
  expect(gap.rows.map(({ name }) => name)).toEqual([
    'kernel',
    'findSlot',
    'mix',
    'crossing',
    'collection',
  ]);
  expect(gapLine(gap)).toBe('WASM loses 500 ns a call in findSlot, all of the gap.');
});

test('the crossing is named when the gap is there, on either side', () => {
  expect(gapLine(gapOf([100, 200, 200], [500, 300, 200], 'faster'))).toBe(
    'Native loses 400 ns a call in the crossing, 80% of the gap.',
  );
});

test('no cause is named for a gap that the timing did not find', () => {
  expect(gapOf([100, 700, 200], [100, 200, 200], 'inconclusive').cause).toBeUndefined();
});

test.each([
  ['ns::Table<std::pair<int, ns::K>>::find', 'find', 'Table::find'],
  ['src/table/Table<u32,src/fx/Fx>#find', 'find', 'table/Table#find'],
  ['<xx::Hasher as core::hash::Hasher>::write', 'write', 'Hasher::write'],
  ['ns::Key::operator()', 'operator()', 'Key::operator()'],
  ['XXH64', 'XXH64', 'XXH64'],
])('%s is %s, or briefly %s', (name, bare, brief) => {
  expect([bareName(name), briefLabel({ name, kind: 'native' })]).toEqual([bare, brief]);
});

test('a function that one side has inlined is shown, and not blamed', () => {
  const gap = gapOf([100, 700, 200], [100, 1, 399]);
  expect(gap.rows[1]).toMatchObject({ name: 'findSlot', nativeNs: undefined });
  expect(gap.cause.row.name).toBe('kernel');
});
