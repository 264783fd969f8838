import { lockMutex } from '@twinbench/host';
import { expect, test } from 'vitest';
import { skipNative } from '../../../../../packages/host/test/addon.js';
import { compareIdentical } from '../../../dist/commands/doctor/comparison.js';
import { project } from '../project.js';

test('without the addons it still compares identical code, and says what is missing', () => {
  const { twinbench, read } = project();
  const args = ['doctor', '--budget', '1', '--json', 'out.json'];
  const { status, stdout } = twinbench(args, { TWINBENCH_NO_NATIVE: '1' });
  const { comparison, problems, tsc, clocks } = JSON.parse(read('out.json'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/backends +wasm loads, native does not load/);
  expect(problems.map(({ code }) => code)).toContain('native');
  expect(tsc.usable).toBe(false);
  expect(clocks.at(-1)).toMatchObject({ source: 'Date.now' });
  // A process that is preempted sees the clock skip steps.
  expect(clocks.at(-1).resolutionNs).toBeGreaterThanOrEqual(1e6);
  expect(['measured', 'too-slow']).toContain(comparison.status);
});

test('the comparison is real, and is given up at its deadline', async () => {
  const compare = (seconds) =>
    compareIdentical(
      { budget: 0.1, deadline: process.uptime() + seconds, lock: false },
      { signal: new AbortController().signal },
    );
  expect(await compare(0.05)).toEqual({ status: 'too-slow' });
  const { trials, detectablePercent } = await compare(100);
  expect(trials).toBeGreaterThanOrEqual(3);
  expect(detectablePercent).toBeGreaterThan(0);
});

test.skipIf(skipNative)('it neither waits for another run nor disturbs it', async () => {
  const { twinbench, dir } = project();
  const lock = await lockMutex('twinbench', { dir });
  const { stdout } = twinbench(['doctor', '--json'], { NODE_OPTIONS: '', NODE_V8_COVERAGE: '' });
  lock.release();
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: 'unknown',
    comparison: { status: 'locked' },
  });
});
