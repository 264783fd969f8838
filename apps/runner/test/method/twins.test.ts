import { expect, test } from 'vitest';
import { countComparisons } from '../../dist/model/plan.js';
import { compareBackends } from '../../dist/pipeline/record/backends.js';
import { noise } from './noise.js';
import { measureScripted, US } from './scripted-worker.js';

function variant(us, spread, backend, seed) {
  const luck = noise(seed).perTrial(spread);
  return { cost: ({ trial }) => us * US * luck(trial), is: { backend, algorithm: backend && 'x' } };
}

test('twins go on together until their own ratio is clear, though each is far from the baseline', async () => {
  const { result, variants } = await measureScripted({
    js: variant(500, 0),
    wasm: variant(100, 0.012, 'wasm', 1),
    native: variant(100, 0.008, 'native', 2),
  });
  expect(result.twins).toMatchObject([{ wasm: 'wasm', native: 'native', verdict: 'same' }]);
  expect(variants.wasm.trials.length).toBeGreaterThan(7);
  expect(variants.native.trials).toHaveLength(variants.wasm.trials.length);
  expect(result.twins[0].ratio.estimate).toBeCloseTo(
    variants.wasm.nsPerCall / variants.native.nsPerCall,
    9,
  );
});

test('one comparison has one interval: in the table, between the twins and in the summary', async () => {
  const { result, variants } = await measureScripted({
    wasm: variant(150, 0.01, 'wasm', 1),
    native: variant(100, 0.01, 'native', 2),
  });
  const { estimate, low, high } = variants.native.ratio;
  const turned = {
    ratio: { estimate: 1 / estimate, low: 1 / high, high: 1 / low },
    verdict: 'slower',
  };
  expect(result.twins).toMatchObject([turned]);
  expect(compareBackends([result], 0.02, 0.01)).toMatchObject([turned, turned]);
});

const twins = (algorithm) =>
  ['wasm', 'native'].map((backend) => ({ name: `${backend}/${algorithm}`, backend, algorithm }));
const cases = (count, variants) =>
  Array.from({ length: count }, (_, n) => ({
    suite: 's',
    params: { n },
    baseline: variants[0].name,
    variants,
  }));

test.each([
  ['two twins', cases(1, twins('a')), 1],
  ['twins beside a baseline', cases(1, [{ name: 'js' }, ...twins('a')]), 3],
  ['twins in three cases, and their mean', cases(3, twins('a')), 3 + 1],
  ['two algorithms in two cases, and three means', cases(2, [...twins('a'), ...twins('b')]), 8 + 3],
])("every interval shares the run's chance of error: %s", (_, planned, count) => {
  expect(countComparisons({ cases: planned })).toBe(count);
});
