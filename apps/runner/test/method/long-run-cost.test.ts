import { expect, test } from 'vitest';
import { estimateLogRatio } from '../../dist/stats/ratio.js';
import { measureScripted, US } from './scripted-worker.js';

const rarelySlow =
  (ns) =>
  ({ call }) =>
    call % 5_000 === 4_999 ? 5_001 * ns : ns;

test('the tail shows a rare cost that the median hides, and says that it is of batches', async () => {
  const { tail } = (await measureScripted({ spiky: rarelySlow(2 * US) }, { trials: 2 })).variants
    .spiky;
  expect(tail.of).toBe('batches');
  expect(tail.p50Ns).toBeCloseTo(2 * US);
  expect(tail.maxNs).toBeGreaterThan(4 * US);
});

test("the loop's own cost is taken out of the time and the ratio", async () => {
  const scripts = { short: () => 100, long: () => 1_000 };
  const { short, long } = (await measureScripted(scripts, { overheadNs: 100, trials: 2 })).variants;
  expect(short.nsPerCall).toBeCloseTo(100, 1);
  expect(long.ratio.estimate).toBeCloseTo(10, 2);
});

test('a 1 ms clock gets longer batches, and the right ratio', async () => {
  const scripts = { a: () => 3_137, b: () => 1.5 * 3_137 };
  const fine = (await measureScripted(scripts)).variants.b;
  const coarse = (await measureScripted(scripts, { resolutionNs: 1_000 * US })).variants.b;
  expect(coarse.tail.callsPerBatch).toBeGreaterThan(5 * fine.tail.callsPerBatch);
  expect(Math.abs(coarse.ratio.estimate - 1.5)).toBeLessThan(0.03);
  expect(coarse).toMatchObject({ verdict: 'slower', warnings: [] });
});

test('a trial in which the machine was slow cancels, however many calls each variant made in it', () => {
  const trial = (calls, ns) => ({ rounds: 10, calls, ownNs: calls * ns, overheadNsPerCall: 0 });
  const baseline = [trial(900, 100), trial(300, 150), trial(500, 120)];
  const variant = [trial(300, 110), trial(900, 165), trial(500, 132)];
  const { mean, standardError } = estimateLogRatio([[variant, baseline]]);
  expect(Math.exp(mean)).toBeCloseTo(1.1, 12);
  expect(standardError).toBeCloseTo(0, 12);
});
