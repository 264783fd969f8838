import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logTicks, paddedDomain, sizeWords, timeTick } from '../../../page/charts/ticks.ts';

test('any range gets at least two ticks, inside it and clear of each other', () => {
  const exponent = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      exponent(-3, 9),
      exponent(0, 9),
      fc.constantFrom(140, 300),
      (start, decades, width) => {
        const [low, high] = paddedDomain([10 ** start, 10 ** (start + decades)]);
        const ticks = logTicks([low, high], width, 46);
        const pixels = ticks.map((tick) => (width * Math.log(tick / low)) / Math.log(high / low));
        expect(ticks.length).toBeGreaterThan(1);
        expect(pixels[0]).toBeGreaterThanOrEqual(0);
        expect(pixels.at(-1)).toBeLessThanOrEqual(width + 1e-9);
        for (const [at, pixel] of pixels.slice(1).entries())
          expect(pixel - pixels[at]).toBeGreaterThan(45.99);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('ticks are labelled in the units that people write', () => {
  expect([100, 16_384, 1e7, 1e10].map((size) => sizeWords(size, 'B'))).toEqual([
    ...['100 B', '16 KiB', '10 MB', '10 GB'],
  ]);
  expect([0.5, 1_000, 1_020, 2e9].map(timeTick)).toEqual(['0.5 ns', '1 µs', '1.02 µs', '2 s']);
});
