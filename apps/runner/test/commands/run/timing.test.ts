import { expect, test } from 'vitest';
import { project, SPIN } from '../project.js';

const suite = (variants, prelude = '') => ({
  'a.bench.mjs': `${SPIN}\n${prelude}\nexport default { name: 's', verify: false, variants: { ${variants} } };`,
});
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test('a ratio follows the work, and a repeat counts as a call', () => {
  const { variants } = project(
    suite(`ten: () => () => spin(10), thousand: () => () => spin(1000),
      repeated: () => ({ run: () => spin(100 * 1000), repeats: 100 })`),
  ).measure(['.', '--trials', '2']);
  expect(variants.thousand.ratio.estimate).toBeGreaterThan(30);
  expect(variants.thousand.ratio.estimate).toBeLessThan(500);
  expect(
    Math.abs(Math.log(variants.repeated.tail.p50Ns / variants.thousand.tail.p50Ns)),
  ).toBeLessThan(Math.log(4));
});

test('dropped results and empty functions are warned of, but work with an effect is not', () => {
  const { variants } = project(
    suite(`returns: () => () => spin(200), effect: () => () => { spin(200); }, empty: () => () => {},
      dropped: () => () => { for (let i = 0; i < 200; i++) Math.sin(i); }`),
  ).measure();
  for (const name of ['empty', 'dropped']) {
    expect(codes(variants[name])).toContain('optimized-away');
    expect(variants[name].hint).toContain('Mend the warning');
  }
  for (const name of ['returns', 'effect'])
    expect(codes(variants[name])).not.toContain('optimized-away');
});

test('beforeEach runs before every call, and is not timed', () => {
  const { variants, failures } = project(
    suite(`unshift() {
      let array;
      return {
        beforeEach() { spin(500_000); array = [1, 2, 3]; },
        run() { if (array.unshift(0) !== 4) throw new Error('not reset'); },
      };
    }, reset: () => () => spin(500_000)`),
  ).measure();
  expect(failures).toEqual([]);
  expect(variants.unshift.tail.p50Ns).toBeLessThan(variants.reset.tail.p50Ns / 5);
});

test('set-ups and promises are awaited; waiting is time, but not CPU time', () => {
  const { variants, failures } = project(
    suite(
      `async waits() {
        let state = 'cold';
        await sleep(100);
        state = 'ready';
        return () => {
          if (state !== 'ready') throw new Error('called while ' + state);
          state = 'busy';
          return sleep(10).then(() => (state = 'ready'));
        };
      }`,
      "import { setTimeout as sleep } from 'node:timers/promises';",
    ),
  ).measure();
  const { setup, elapsedNsPerCall, nsPerCall, cpuNsPerCall } = variants.waits;
  expect(failures).toEqual([]);
  expect(setup.totalNs).toBeGreaterThan(90e6);
  expect(elapsedNsPerCall).toBeGreaterThan(8e6);
  expect(nsPerCall).toBeGreaterThan(3e6);
  if (process.platform === 'linux') expect(cpuNsPerCall).toBeLessThan(elapsedNsPerCall / 2);
});

test('a 600 ms call gives a result, with progress on standard error', () => {
  const { variants, stderr } = project(
    suite('slow: () => () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)'),
  ).measure();
  expect(variants.slow.elapsedNsPerCall).toBeGreaterThan(590e6);
  expect(variants.slow.trials[0].calls).toBeLessThan(10);
  expect(stderr).toMatch(/\[1\/1\] s: .* left/);
});

test('a real clock that ticks once a millisecond still tells ten times the work', () => {
  const { variants, result } = project({
    ...suite('a: () => () => spin(1000), b: () => () => spin(10_000)'),
    'coarse.cjs':
      'const now = performance.now.bind(performance); performance.now = () => Math.floor(now());',
  }).measure(['.', '--budget', '20'], {
    TWINBENCH_NO_NATIVE: '1',
    NODE_OPTIONS: '--require ./coarse.cjs',
  });
  expect(result.clock.resolutionNs).toBeGreaterThanOrEqual(1e6);
  expect(variants.b.ratio.estimate).toBeGreaterThan(3);
  expect(variants.b.ratio.estimate).toBeLessThan(30);
});

test('heap bytes are counted for each call, and CPU time beside elapsed time', () => {
  const { none, array } = project(
    suite('none: () => () => spin(100), array: () => () => new Array(1000).fill(state)'),
  ).measure().variants;
  expect(none.heapBytesPerCall).toBeLessThan(8);
  // An element takes 4 bytes where V8 compresses pointers, and 8 elsewhere.
  expect(array.heapBytesPerCall).toBeGreaterThan(4_000);
  expect(array.heapBytesPerCall).toBeLessThan(9_000);
  if (process.platform === 'linux') expect(none.cpuNsPerCall).toBeGreaterThan(none.nsPerCall / 2);
});
