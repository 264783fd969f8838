import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCrossings } from '../../dist/stats/crossing.js';

const verdictOf = (ratio) => (ratio > 1.02 ? 'slower' : ratio < 0.98 ? 'faster' : 'same');
const at = (size, ratio, verdict = verdictOf(ratio)) => ({ size, ratio, verdict });

test('a crossing lies between the nearest sizes with opposite verdicts', () => {
  const sweep = [at(4096, 0.2), at(64, 4), at(1024, 0.4), at(256, 1.1)];
  expect(findCrossings(sweep)).toEqual([{ becomes: 'faster', from: 256, to: 1024, about: 300 }]);
});

test.each([30, 300, 700, 5_000, 40_000])('a planted crossing at %d is found', (planted) => {
  // One costs 1 a byte. The other costs a quarter of that, after a fixed cost.
  const sizes = Array.from({ length: 10 }, (_, step) => 4 ** step);
  const sweep = sizes.map((size) => at(size, (0.75 * planted + size / 4) / size));
  const [{ about }, ...others] = findCrossings(sweep);
  expect(others).toEqual([]);
  expect(Math.abs(about / planted - 1)).toBeLessThan(0.25);
});

test.each(['same', 'inconclusive'])('a size that is %s widens the range', (verdict) => {
  expect(findCrossings([at(10, 2), at(100, 1, verdict), at(1000, 0.5)])).toEqual([
    { becomes: 'faster', from: 10, to: 1000, about: 100 },
  ]);
});

test('estimates that change sides without a verdict are no crossing', () => {
  expect(findCrossings([at(1, 2), at(10, 0.5, 'inconclusive'), at(100, 2)])).toEqual([]);
  expect(findCrossings([at(1, 2), at(10, 0.99)])).toEqual([]);
  expect(findCrossings([])).toEqual([]);
});

test('estimates that waver give the middle of their wavering', () => {
  const sweep = [at(1, 2), at(10, 1), at(100, 1.01), at(1000, 1), at(1e6, 0.5)];
  expect(findCrossings(sweep)[0].about).toBe(100);
});

test('every crossing is given', () => {
  expect(findCrossings([at(1, 2), at(100, 0.5), at(10_000, 2)])).toEqual([
    { becomes: 'faster', from: 1, to: 100, about: 10 },
    { becomes: 'slower', from: 100, to: 10_000, about: 1000 },
  ]);
});

test.each([
  [1, 2],
  [0, 100],
  [-5, 5],
])('nothing is guessed between %d and %d', (from, to) => {
  expect(findCrossings([at(from, 2), at(to, 0.5)])).toEqual([{ becomes: 'faster', from, to }]);
});

test('a guess is whole only between whole sizes', () => {
  expect(findCrossings([at(1, 1.1), at(4, 0.5)])[0].about).toBe(2);
  expect(findCrossings([at(0.1, 2), at(0.9, 0.5)])[0].about).toBe(0.3);
});

test('a size with two opposite verdicts does not cross itself', () => {
  expect(findCrossings([at(10, 2), at(10, 0.5)])).toEqual([]);
});

test('a guess is always strictly inside its range', () => {
  const point = fc.tuple(
    fc.integer({ min: -2, max: 5000 }),
    fc.double({ min: 0, max: 3, noNaN: true }),
  );
  fc.assert(
    fc.property(fc.array(point), (pairs) =>
      findCrossings(pairs.map(([size, ratio]) => at(size, ratio))).every(
        ({ from, to, about = (from + to) / 2 }) => from < about && about < to,
      ),
    ),
  );
});
