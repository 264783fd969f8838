import { manualClock, tscClock } from '@twinbench/clock';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calibrate } from '../dist/tsc/calibrate.js';
import { resolveOptions } from '../dist/tsc/options.js';

function simulate({
  ghz = 3,
  waited = (ns: number) => ns,
  skewsNs = [0, 0],
  visitNs = 100_000,
  widthTicks = 100,
  unusable = undefined as string | undefined,
  rawRate = 1,
  errorTicks = (_ns: number) => 0,
  options = {},
  env = {},
} = {}) {
  const time = manualClock();
  const bracket = (skewNs = 0) => ({
    ticks: (time.now() + skewNs) * ghz + errorTicks(time.now()),
    widthTicks,
    rawNs: time.now() * rawRate,
  });
  const probe = {
    counterUnusable: () => unusable,
    bracket,
    bracketEachCore: () => {
      time.advance(visitNs);
      return skewsNs.map((skewNs) => bracket(skewNs));
    },
    wait: (ns: number) => time.advance(waited(ns)),
  };
  return { ...calibrate(probe, resolveOptions(options, env)), tookNs: time.now() };
}

test('a wait of 1,000 ms that lasts 1,015 ms and counts 3.045e9 ticks gives 3.000 GHz', () => {
  const options = { durationMs: 1000, rounds: 1 };
  const { calibration, tookNs } = simulate({ visitNs: 0, waited: (ns) => ns + 15e6, options });
  expect(tookNs * 3).toBe(3.045e9);
  expect(calibration).toMatchObject({ frequencyHz: 3e9, durationNs: 1015e6, from: 'measurement' });
});

test('any rate is recovered, however late the waits end', () => {
  const rates = fc.double({ min: 0.024, max: 6, noNaN: true });
  fc.assert(
    fc.property(rates, fc.nat(1e9), (ghz, lateNs) => {
      const { calibration } = simulate({ ghz, widthTicks: 2, waited: (ns) => ns + lateNs });
      expect(calibration.frequencyHz).toBeCloseTo(ghz * 1e9, 3);
    }),
    { seed: 1 },
  );
});

test('the uncertainty covers the error, wherever in its bracket each reading fell', () => {
  const offset = fc.integer({ min: -50, max: 50 });
  fc.assert(
    fc.property(offset, offset, (first, later) => {
      const { calibration } = simulate({ errorTicks: (ns) => (ns === 0 ? first : later) });
      const errorPpm = Math.abs(calibration.frequencyHz / 3e9 - 1) * 1e6;
      expect(calibration.uncertaintyPpm).toBeGreaterThanOrEqual(errorPpm * 0.999);
      expect(calibration.uncertaintyPpm).toBeLessThan(5);
    }),
    { seed: 1 },
  );
});

test.each([0, 5e6, 24e6])('calibration ends within 25 ms when the cores take %i ns', (visitNs) => {
  const { status, tookNs } = simulate({ visitNs });
  expect(status).toBe('calibrated');
  expect(tookNs).toBeLessThanOrEqual(25e6);
});

test('the duration and the rounds are as asked, and a longer run is more certain', () => {
  const { calibration } = simulate({ options: { durationMs: 150, rounds: 10 } });
  expect(calibration).toMatchObject({ durationNs: 150e6, rounds: 10, correctDrift: true });
  expect(calibration.uncertaintyPpm).toBeCloseTo(simulate().calibration.uncertaintyPpm / 10, 3);
});

test('late wake-ups cost rounds, not time', () => {
  const { calibration, tookNs } = simulate({ waited: (ns) => ns + 9e6, options: { rounds: 100 } });
  expect(tookNs).toBeLessThanOrEqual(25e6);
  expect(calibration.rounds).toBeLessThan(100);
});

test('a skew too small to observe is accepted', () => {
  expect(simulate({ skewsNs: [0, 200, -200] }).status).toBe('calibrated');
});

test.each([
  ['is not invariant', { unusable: 'not invariant' }, 'not invariant'],
  ['is ahead on one core', { skewsNs: [0, 0, 2_000] }, 'off by 2000 ns'],
  ['is behind on one core', { skewsNs: [-2_000, 0] }, 'off by 2000 ns'],
  ['cannot be read on each core', { skewsNs: [] }, 'could not be pinned'],
  ['stands still', { ghz: 0 }, 'counter did not advance'],
  ['runs backwards', { ghz: -3 }, 'counter did not advance'],
  ['has a frozen reference', { rawRate: 0 }, 'clock did not advance'],
  ['has only wide brackets', { widthTicks: 300_000 }, 'too slow to read'],
  ['jumps midway', { errorTicks: (ns) => (ns > 7e6 ? 30_000 : 0) }, 'not steady'],
  [
    'disagrees, though its frequency is given',
    { skewsNs: [2_000], options: { frequencyHz: 3e9 } },
    'disagree',
  ],
])('a counter that %s is refused, with the reason', (_, machine, reason) => {
  expect(simulate(machine)).toMatchObject({
    status: 'refused',
    reason: expect.stringContaining(reason),
  });
});

test('a given frequency is used as it is, with no long wait; an option beats the variable', () => {
  const env = { TWINBENCH_TSC_HZ: '3.003e9' };
  const { calibration, tookNs } = simulate({ env });
  expect(calibration).toMatchObject({
    frequencyHz: 3.003e9,
    from: 'TWINBENCH_TSC_HZ',
    correctDrift: false,
  });
  expect(calibration.uncertaintyPpm).toBeGreaterThan(1000);
  expect(tookNs).toBeLessThan(1e6);
  expect(simulate({ env, options: { frequencyHz: 3e9 } }).calibration.frequencyHz).toBe(3e9);
  expect(simulate({ env, options: { rounds: 2 } }).calibration.from).toBe('measurement');
});

test("another machine's frequency is refused", () => {
  expect(() => simulate({ options: { frequencyHz: 2.5e9 } })).toThrow('runs at about 3.000e+9 Hz');
});

test.each([
  ...[0, -3e9, 2.6, Number.NaN, Infinity, '3e9', 3n, null].map((frequencyHz) => ({ frequencyHz })),
  ...[0, 1e9, '15'].map((durationMs) => ({ durationMs })),
  ...[0, 1.5, 1e6].map((rounds) => ({ rounds })),
  { correctDrift: 'no' },
  { frequency: 3e9 },
  { frequencyHz: 3e9, rounds: 2 },
])('the options %o are refused by name', (options) => {
  expect(() => tscClock(options)).toThrow(Object.keys(options)[0]);
});

test.each(['0', '-1', 'fast', '2.6GHz', '2600', '0x7fffffff', ' '])(
  'TWINBENCH_TSC_HZ="%s" is refused',
  (value) => {
    expect(() => resolveOptions({}, { TWINBENCH_TSC_HZ: value })).toThrow(
      'TWINBENCH_TSC_HZ cannot be',
    );
  },
);
