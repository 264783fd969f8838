import { expect, test } from 'vitest';
import { grownFunctions } from '../../../dist/method/profile/growth.js';
import { js, side, wasm } from '../../samples/samplings.ts';

const main = js('main');
const five = (timesNs, firstLine = 10) =>
  timesNs.map((ns, index) => [[main, js('abcde'[index], firstLine + index)], ns]);

function grew(before, after, { seed, margin = 0.01 } = {}) {
  const [base, now] = [side(before, seed && 2 * seed), side(after, seed && 2 * seed + 1)];
  const estimate = now.nsPerCall / base.nsPerCall;
  return grownFunctions(base, now, { estimate, low: estimate - margin, high: estimate + margin });
}

test('the function that grew is named with its share, though its line has moved', () => {
  const [first, ...rest] = grew(
    five([300, 100, 250, 150, 200]),
    five([300, 350, 250, 150, 200], 50),
  );
  expect(first).toMatchObject({ name: 'b', file: 'lib.ts', line: 51, under: undefined });
  expect(first.addedNsPerCall).toBeCloseTo(250, 0);
  expect(first.share).toBeCloseTo(1, 2);
  expect(rest).toEqual([]);
});

test('over many draws of the samples, a tenth more time is put on the right function alone', () => {
  const named = Array.from({ length: 30 }, (_, run) =>
    grew(five([300, 100, 250, 150, 200]), five([300, 100, 350, 150, 200]), { seed: run + 1 })
      .map(({ name }) => name)
      .join(),
  );
  expect(named.filter((names) => names === 'c').length).toBe(30);
});

test('a change that is within the noise of sampling names nothing', () => {
  const named = Array.from({ length: 30 }, (_, run) =>
    grew(five([300, 100, 250, 150, 200]), five([302, 102, 252, 152, 202]), {
      seed: run + 1,
      margin: 0.002,
    }),
  );
  expect(named.flat()).toEqual([]);
});

test("a large function is not blamed for the timing's own error", () => {
  const [before, after] = [five([900, 100]), five([945, 205])];
  expect(grew(before, after, { margin: 0.08 }).map(({ name }) => name)).toEqual(['b']);
  expect(grew(before, after, { margin: 0.001 }).map(({ name }) => name)).toEqual(['b', 'a']);
});

test('a shared function comes with the caller that asks more of it', () => {
  const calls = (timesNs) =>
    timesNs.map((ns, index) => [[main, js('ab'[index]), js('spin', 9)], ns]);
  expect(grew(calls([500, 500]), calls([500, 800]))).toMatchObject([
    { name: 'spin', under: { name: 'b' } },
  ]);
  expect(grew(calls([500, 500]), calls([700, 700]))).toMatchObject([
    { name: 'spin', under: undefined },
  ]);
});

test('JavaScript is not named as the caller of a WASM function whose own caller V8 missed', () => {
  const calls = (ns) => [
    [[main, wasm('digest')], 0.8 * ns],
    [[main, wasm('all'), wasm('digest')], 0.2 * ns],
  ];
  expect(grew(calls(500), calls(900))).toMatchObject([{ name: 'digest', under: undefined }]);
});

test('a function that moved to another file did not grow', () => {
  const before = [
    [[js('a')], 500],
    [[js('b')], 500],
  ];
  const after = [
    [[js('a', 1, 'moved.ts')], 500],
    [[js('b')], 800],
  ];
  expect(grew(before, after).map(({ name }) => name)).toEqual(['b']);
});

test('of two namesakes in a file, the line of the one that grew is given', () => {
  const both = (line, timesNs) =>
    timesNs.map((ns, index) => [[js('(anonymous)', line + index)], ns]);
  expect(grew(both(1, [700, 100]), both(5, [700, 400]))).toMatchObject([{ line: 6 }]);
});

test('WASM functions that only got other numbers did not grow', () => {
  const numbered = (index, ns) => [
    [[wasm(`wasm-function[${index}]`, { isNameless: true })], 500],
    [[js('glue')], ns],
  ];
  expect(grew(numbered(3, 500), numbered(4, 800)).map(({ name }) => name)).toEqual(['glue']);
});
