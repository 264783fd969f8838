import { expect, test } from 'vitest';
import { run } from '../../dist/index.js';
import { library, QUICK, repository } from '../commands/check/repository.ts';
import { project } from '../commands/project.ts';

const TWO = `export default { name: 'a', verify: false,
  variants: { a: () => () => Math.random(), b: () => () => Math.random() } };`;

test('a check exits 1 on a metric alone, unless the config file allows that much', () => {
  const user = repository();
  user.write({ 'lib.mjs': `${library(2_000)}//${'x'.repeat(5_000)}` });
  const args = [...QUICK, '--trials', '2', '--metrics', 'size'];
  const { status, stdout, result, outcomes } = user.check(args);
  expect(status, stdout).toBe(1);
  expect(result.settings.comparisons).toBe(2);
  expect(outcomes['a js']).not.toBe('regression');
  expect(stdout.replace(/\s+/g, ' ')).toContain('Code size: 1 regression.');
  const [base, now] = result.cases[0].variants.map(({ metrics }) => metrics.size);
  expect([now.value - base.value, now.outcome]).toEqual([5_002, 'regression']);

  user.write({ 'twinbench.config.json': '{ "metricFloors": { "size": 6000 } }' });
  expect(user.check(args).status).toBe(0);
});

test('metrics share the chance of error, and a run that is stopped among them is incomplete', async () => {
  const stop = new AbortController();
  const { complete, settings, cases } = await run(project({ 'a.bench.mjs': TWO }).dir, {
    ...{ metrics: ['size', 'startup'], trials: 1, budget: 0.1, lock: false, signal: stop.signal },
    onProgress: ({ label }) => label.endsWith('size') && stop.abort(),
  });
  expect([complete, settings.comparisons]).toEqual([false, 3]);
  expect(cases[0].alpha).toBeCloseTo(0.01 / 3, 9);
  expect(Object.keys(cases[0].variants[1].metrics)).toEqual(['startup']);
});

test.each([
  [['--metrics', 'size,memroy'], '{}', /--metrics must be allocation, .* Did you mean memory\?/],
  [[], '{ "metricThresholds": { "speed": 5 } }', /"metricThresholds" must name only allocation/],
  [[], '{ "metricFloors": { "size": 0 } }', /"metricFloors.size" must be a number of bytes/],
])('%j with the config %s is refused', (args, config, message) => {
  const user = project({ 'a.bench.mjs': TWO, 'twinbench.config.json': config });
  const { status, stderr } = user.twinbench(['run', '.', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.skipIf(process.platform !== 'linux')(
  'a set-up that fails only under a metric is named, and its time is kept',
  () => {
    const user = project({
      'a.bench.mjs': `export default { name: 'a', variants: { a: () => {
      if (!process.execArgv.includes('--no-liftoff')) process.kill(process.pid, 'SIGKILL');
      return () => Math.random(); } } };`,
    });
    const { a } = user.measure([
      '.',
      '--budget',
      '0.2',
      '--no-lock',
      '--metrics',
      'memory',
    ]).variants;
    expect(a.nsPerCall).toBeGreaterThan(0);
    expect(a.missingMetrics.memory).toContain('in its set-up');
  },
);
