import { expect, test } from 'vitest';
import { sensitivity } from '../../dist/commands/doctor/comparison.js';
import { diagnose } from '../../dist/findings/doctor/problems.js';
import { renderDiagnosis } from '../../dist/report/terminal/diagnosis.js';
import { terminalFor } from '../../dist/report/terminal/layout.js';

const ratio = { estimate: 1, low: 0.997, high: 1.003 };
const measured = { status: 'measured', ratio, trials: 20, seconds: 9, detectablePercent: 0.451 };
const clock = { name: 'monotonic', source: 'CLOCK_MONOTONIC', readCostNs: 30, resolutionNs: 30 };
const cpu = { features: null, tscFeatures: null, governors: null, turbo: null, clockSource: null };
const HEALTHY = {
  machine: { platform: 'linux', arch: 'x64', kernel: '6.1', cpu: 'A CPU', cpus: 4 },
  node: '20.0.0',
  clocks: [clock],
  tsc: { usable: true, frequencyHz: 3e9, uncertaintyPpm: 1 },
  backends: [],
  counters: { counting: [], reasons: [] },
  cpu,
  load: null,
  stolenPercent: null,
  cpuQuota: null,
  thresholdPercent: 2,
  comparison: measured,
};
const render = (diagnosis) => renderDiagnosis(diagnosis, terminalFor({}, {}));

test('what is unknown is shown as unknown, and is no problem', () => {
  const text = render(diagnose(HEALTHY, {}));
  for (const row of ['features', 'governor', 'turbo', 'load', 'stolen time', 'CPU quota'])
    expect(text).toMatch(new RegExp(`^ +${row} +unknown$`, 'm'));
  expect(text).not.toContain('Problems');
  expect(text).toMatch(/is fit to measure on\. The smallest .*\s0\.46%\.$/s);
});

test.each([
  ['load', 'fit', { load: { average: 3, cpus: 4 } }],
  ['stolen', 'fit', { stolenPercent: 12 }],
  ['quota', 'fit', { cpuQuota: 0.5 }],
  ['governor', 'fit', { cpu: { ...cpu, governors: ['performance', 'powersave'] } }],
  ['turbo', 'fit', { cpu: { ...cpu, turbo: true } }],
  ['clock', 'fit', { clocks: [{ ...clock, readCostNs: 1_400 }] }],
  ['clock', 'fit', { clocks: [{ ...clock, resolutionNs: 4e6 }] }],
  ['native', 'fit', { backends: [{ backend: 'native', error: 'not built' }] }],
  ['wasm', 'unfit', { backends: [{ backend: 'wasm', error: 'missing' }] }],
  ['noisy', 'unfit', { comparison: { ...measured, detectablePercent: 2.1 } }],
  ['too-slow', 'unfit', { comparison: { status: 'too-slow' } }],
  ['workers', 'unfit', { comparison: { status: 'failed', message: '\x1b[2J' } }],
  ['locked', 'unknown', { comparison: { status: 'locked' } }],
])('the problem %s comes with a remedy, and the verdict is %s', (code, verdict, change) => {
  const diagnosis = diagnose({ ...HEALTHY, ...change }, {});
  expect(diagnosis).toMatchObject({ verdict, problems: [{ code }] });
  expect(render(diagnosis)).toMatch(/^ +remedy +\w/m);
  expect(render(diagnosis)).not.toContain('\x1b');
});

test.each([
  [{ NODE_OPTIONS: '--require secret.js' }, 'fit', 'NODE_OPTIONS'],
  [{ NODE_OPTIONS: '--inspect-port=1 --cpu-prof-dir=secret' }, 'fit', 'NODE_OPTIONS'],
  [{ NODE_OPTIONS: '--title=secret --inspect=9229' }, 'unfit', '--inspect'],
  [{ NODE_V8_COVERAGE: 'secret' }, 'unfit', 'NODE_V8_COVERAGE'],
  [{ LD_PRELOAD: 'secret.so', NODE_OPTIONS: ' ' }, 'fit', 'LD_PRELOAD'],
])('%j is named without its value', (env, verdict, named) => {
  const diagnosis = diagnose(HEALTHY, env);
  expect(diagnosis).toMatchObject({ verdict, problems: [{ code: 'environment' }] });
  expect(render(diagnosis)).toContain(named);
  expect(JSON.stringify(diagnosis)).not.toContain('secret');
});

test('the detectable difference allows for misses, and for an error that all trials share', () => {
  const trial = (ownNs) => ({ rounds: 2, calls: 1, ownNs, overheadNsPerCall: 0 });
  const detectable = (scale) =>
    sensitivity(
      Array.from({ length: 10 }, (_, index) => trial(scale * (index % 2 ? 1_010 : 990))),
      Array(10).fill(trial(1_000)),
    ).detectablePercent;
  // The standard error is 1% ÷ 3. With 9 degrees of freedom, t is 3.250 at 99.5% and 1.383 at 90%.
  const span = (3.25 + 1.383) / 300;
  expect(detectable(1)).toBeCloseTo(100 * Math.expm1(span), 2);
  expect(detectable(1.05)).toBeCloseTo(100 * (1.05 * Math.exp(span) - 1), 2);
});
