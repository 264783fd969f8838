import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { run } from 'twinbench';
import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../project.js';
import { eventually, isAlive, posixTest, startRun } from '../running.js';

// The second case sticks in native code, where no JavaScript can notice anything.
const STUCK = `import { pbkdf2Sync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
export default [${ONE_SUITE}, { name: 'stuck', variants: { a: () => () => {
  writeFileSync(new URL('pid', import.meta.url), String(process.pid));
  return pbkdf2Sync('', '', 2e8, 64, 'sha512');
} } }];`;

async function stuckRun() {
  const user = project({
    'stuck.bench.mjs': STUCK,
    'one.bench.mjs': `export default ${ONE_SUITE};`,
  });
  mkdirSync(user.path('tmp'));
  const args = ['stuck.bench.mjs', '--json', 'cut.json', '--timeout', '100'];
  const running = startRun(user, args, { TMPDIR: user.path('tmp') });
  const saved = () => {
    const { complete, cases } = JSON.parse(user.read('cut.json'));
    return { complete, suites: cases.map(({ suite }) => suite) };
  };
  return { user, running, saved, worker: await running.pidIn('pid') };
}

posixTest.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s ends the workers, saves the finished cases and exits %i', async (signal, code) => {
  const { user, running, saved, worker } = await stuckRun();
  // To the whole group, as a terminal sends Ctrl-C.
  process.kill(-running.child.pid, signal);
  expect(await running.ended).toBe(code);
  expect(isAlive(worker)).toBe(false);
  expect(saved()).toEqual({ complete: false, suites: ['one'] });
  expect(running.stdout).toContain('Stopped early, after 1 case.');
  expect(readdirSync(user.path('tmp'))).toEqual([]);
});

posixTest(
  'after SIGKILL no worker survives, no lock is held, and the finished cases are on disk',
  async () => {
    const { user, running, saved, worker } = await stuckRun();
    process.kill(-running.child.pid, 'SIGKILL');
    await running.ended;
    await eventually(() => isAlive(worker)).toBe(false);
    await eventually(() => readdirSync(user.path('tmp'))).toEqual([]);
    expect(saved()).toEqual({ complete: false, suites: ['one'] });
    const next = user.measure(['one.bench.mjs']);
    expect(next.status).toBe(0);
    expect(next.stderr).not.toContain('Waiting');
  },
);

posixTest('a second signal ends a command that is slow to wind up', async () => {
  const module = new URL('../../../dist/system/processes/interruption.js', import.meta.url);
  const user = project({
    'slow.mjs': `import { interruptible } from '${module}';
      await interruptible((signal) => new Promise(() => {
        setInterval(() => {}, 1000);
        signal.onabort = () => { console.log('winding up'); process.kill(process.pid, 'SIGINT'); };
        process.kill(process.pid, 'SIGINT');
      }));`,
  });
  const ended = spawnSync(process.execPath, [user.path('slow.mjs')], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect(ended).toMatchObject({ status: 130, stdout: 'winding up\n' });
});

test('an aborted run() gives the cases that had finished', async () => {
  const user = project({ 'stuck.bench.mjs': STUCK });
  const controller = new AbortController();
  const options = { trials: 1, budget: 0.5, lock: false, signal: controller.signal };
  const result = await run(user.dir, { ...options, onCase: () => controller.abort() });
  expect(result).toMatchObject({ complete: false, cases: [{ suite: 'one' }] });
  await expect(run(user.dir, options)).rejects.toMatchObject({ name: 'AbortError' });
});

const WAITS = `import { existsSync, writeFileSync } from 'node:fs';
export default { name: 's', variants: { a: () => {
  writeFileSync('pid', String(process.pid));
  while (!existsSync('go'));
  // More than a pipe holds, so it cannot finish while the runner is suspended.
  console.log('x'.repeat(2e6));
  return Math.random;
} } };`;

posixTest('a run stopped before its first case ends leaves an earlier result alone', async () => {
  const user = project({ 'a.bench.mjs': WAITS, 'old.json': 'the old result' });
  const running = startRun(user, ['.', '--json', 'old.json']);
  await running.pidIn('pid');
  running.child.kill('SIGINT');
  expect(await running.ended).toBe(130);
  expect(user.read('old.json')).toBe('the old result');
});

posixTest('time that the runner spends suspended is not a worker’s silence', async () => {
  const user = project({ 'a.bench.mjs': WAITS });
  const running = startRun(user, ['.', '--timeout', '8']);
  await running.pidIn('pid');
  running.child.kill('SIGSTOP');
  writeFileSync(user.path('go'), '');
  await setTimeout(8_500);
  running.child.kill('SIGCONT');
  expect(await running.ended).toBe(0);
});
