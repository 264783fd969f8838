import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN } from '../project.js';
import { eventually, isAlive } from '../running.js';
import { library, QUICK, repository, SIMPLE, suite } from './repository.js';

/** Every file of the working tree and of .git, but for the saved results. */
function snapshot(dir) {
  return readdirSync(dir, { recursive: true })
    .filter((name) => !name.startsWith('.twinbench') && statSync(join(dir, name)).isFile())
    .map((name) => [name, readFileSync(join(dir, name), 'hex'), statSync(join(dir, name)).mtimeMs]);
}

test('run from a hook, it changes no file of the working tree or .git, and runs no hook', () => {
  const user = repository();
  user.git('tag', '--annotate', 'v1', '--message', 'v1');
  user.write({ 'lib.mjs': library(1_000) });
  user.git('stash');
  user.write({ 'staged.txt': 'staged' });
  user.git('add', 'staged.txt');
  user.git('config', 'core.splitIndex', 'true');
  user.write({ 'lib.mjs': library(1_500), 'untracked.txt': 'untracked' });
  for (const hook of ['post-checkout', 'post-index-change', 'reference-transaction']) {
    user.write({ [`.git/hooks/${hook}`]: `#!/bin/sh\necho > "${user.path('hook-ran')}"` });
    chmodSync(user.path(`.git/hooks/${hook}`), 0o755);
  }
  const before = snapshot(user.dir);

  // A build may ask git for a version, and may write to the repository that it is in.
  const prepare = 'git describe --exact-match && git rm --cached lib.mjs && git config a.b c';
  const run = user.check([...QUICK, '--prepare', prepare], {
    GIT_DIR: user.path('.git'),
    GIT_INDEX_FILE: user.path('.git/index'),
  });
  expect(run.status, run.stderr).toBe(0);
  expect(snapshot(user.dir)).toEqual(before);
  expect(user.leftovers()).toEqual([]);
});

test.skipIf(process.platform === 'win32').each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', null],
])('%s during the build leaves no process and no folder', async (signal, code) => {
  const user = repository(SIMPLE);
  const prepare = 'sleep 600 & echo $! > "$TWINBENCH_WORKING_TREE/pid"; wait';
  const child = spawn(process.execPath, [BIN, 'check', '--base', 'HEAD', '--prepare', prepare], {
    cwd: user.dir,
    env: { ...process.env, ...user.env },
    stdio: 'ignore',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = once(child, 'exit');
  await eventually(() => existsSync(user.path('pid')) && user.read('pid') !== '').toBe(true);
  expect(user.leftovers()).not.toEqual([]);

  child.kill(signal);
  expect((await ended)[0]).toBe(code);
  if (code) expect(user.leftovers()).toEqual([]);
  await eventually(() => user.leftovers()).toEqual([]);
  await eventually(() => isAlive(Number(user.read('pid')))).toBe(false);
});

test.skipIf(process.platform === 'win32')(
  'an interrupted check still gives its warnings',
  async () => {
    const user = repository({
      'bench/lib.mjs': library(2_000),
      'bench/a.bench.mjs': suite('a'),
      'bench/b.bench.mjs': `import { writeFileSync } from 'node:fs';
      export default { name: 'b', variants: { js() {
        writeFileSync(process.env.REACHED, '');
        return new Promise((resolve) => setTimeout(resolve, 600_000));
      } } };`,
    });
    user.write({ 'bench/lib.mjs': library(2_001) });
    const child = spawn(process.execPath, [BIN, 'check', '--base', 'HEAD', '--no-lock', ...QUICK], {
      cwd: user.dir,
      env: { ...process.env, ...user.env, REACHED: user.path('reached') },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const printed = child.stderr.toArray();
    await eventually(() => existsSync(user.path('reached'))).toBe(true);
    child.kill('SIGINT');
    expect((await printed).join('')).toContain('add --share bench/lib.mjs');
  },
);
