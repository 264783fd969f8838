import { existsSync, writeFileSync } from 'node:fs';
import { allowedCpus } from '@twinbench/host';
import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../commands/project.js';
import { eventually, startRun } from '../commands/running.js';

const FILES = {
  'one.bench.mjs': `export default ${ONE_SUITE};`,
  'held.bench.mjs': `import { existsSync, writeFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    export default { name: 'held', variants: { a: async () => {
      writeFileSync('pid', String(process.pid));
      while (!existsSync('go')) await setTimeout(20);
      return Math.random;
    } } };`,
};

const lacksAddon = allowedCpus().length === 0 && process.platform === 'linux' && !process.env.CI;

test.skipIf(lacksAddon)('a second run waits and says for whom, unless told not to', async () => {
  const user = project(FILES);
  const first = startRun(user, ['held.bench.mjs', '--timeout', '100']);
  await first.pidIn('pid');

  const second = startRun(user, ['one.bench.mjs', '--json', 'second.json']);
  const impatient = startRun(user, ['one.bench.mjs']);
  for (const waiting of [second, impatient]) {
    await eventually(() => waiting.stderr).toContain(
      `Waiting for another run to finish (process ${first.child.pid},`,
    );
  }
  impatient.child.kill('SIGINT');
  // On Windows, a signal that is sent just ends its target.
  expect(await impatient.ended).toBe(process.platform === 'win32' ? null : 130);
  expect(user.measure(['one.bench.mjs', '--no-lock']).status).toBe(0);
  expect(user.twinbench(['run', 'missing.bench.ts']).status).toBe(2);
  expect(existsSync(user.path('second.json'))).toBe(false);

  writeFileSync(user.path('go'), '');
  expect([await first.ended, await second.ended]).toEqual([0, 0]);
  expect(JSON.parse(user.read('second.json')).complete).toBe(true);
});

test('without the addon, a run warns and goes on', () => {
  const { status, stderr } = project(FILES).measure(['one.bench.mjs'], {
    TWINBENCH_NO_NATIVE: '1',
  });
  expect(stderr).toContain('Warning: not waiting for other runs');
  expect(status).toBe(0);
});
