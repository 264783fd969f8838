import { expect, test } from 'vitest';
import { partOf } from '../../../dist/method/profile/parts.js';
import { summariseProfile } from '../../../dist/method/profile/summary.js';
import { addon, GC, js, sampling, wasm } from '../../samples/samplings.ts';

const glue = js('glue');
const entry = { name: '(call)', kind: 'native', role: 'entry' };

test('samples are scaled to the time that was measured, not the time that they took', () => {
  const profile = summariseProfile(
    [
      sampling([
        [[glue], 20],
        [[glue, wasm('hash')], 70],
        [[GC], 10],
      ]),
    ],
    80,
  );
  expect(
    profile.functions.map(({ name, kind, selfNsPerCall }) => [
      name,
      kind,
      Math.round(selfNsPerCall),
    ]),
  ).toEqual([
    ['hash', 'wasm', 56],
    ['glue', 'js', 16],
    [GC.name, 'gc', 8],
  ]);
  expect(profile.parts).toEqual({
    kernelNs: expect.closeTo(56),
    crossingNs: expect.closeTo(16),
    gcNs: expect.closeTo(8),
  });
});

test('many functions are pooled, and still add up', () => {
  const many = Array.from({ length: 200 }, (_, index) => [[js(`f${index}`)], 1]);
  const { functions, parts } = summariseProfile([sampling(many)], 200);
  expect(functions).toHaveLength(26);
  expect(functions.reduce((total, one) => total + one.selfNsPerCall, 0)).toBeCloseTo(200);
  expect(parts).toBeUndefined();
});

test('a profile says when it is rough, or was taken of much slower calls', () => {
  const notes = (options) => summariseProfile([sampling([[[glue], 100]], options)], 100).notes;
  expect(notes({})).toBeUndefined();
  expect(notes({ count: 20 })).toEqual([expect.stringContaining('Only 20 samples')]);
  expect(notes({ nsPerCall: 300 })).toEqual([expect.stringContaining('3.0 times as long')]);
});

test.each([
  ['kernel', [glue, wasm('hash'), wasm('malloc')]],
  ['crossing', [glue, wasm('__wbindgen_malloc'), wasm('dlmalloc::malloc')]],
  ['crossing', [glue, wasm('hash'), wasm('(call)', { role: 'entry' }), js('callback')]],
  ['kernel', [glue, entry, addon('hash'), addon('memcpy', { file: 'libc.so.6' })]],
  [
    'crossing',
    [glue, entry, addon('Napi::String::Utf8Value'), addon('malloc', { file: 'libc.so.6' })],
  ],
  ['kernel', [glue, entry, addon('Napi::details::Wrapper'), addon('hash')]],
  ['crossing', [glue, entry, addon('hash'), { ...entry, name: 'napi_create_double' }]],
])('%s: %j', (part, stack) => {
  expect(partOf(stack)).toBe(part);
});
