import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { project } from '../project.js';

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];

/** A module that takes time in proportion to `steps`. Its `value` tells which copy was loaded. */
export const library = (steps, value = 1) => `let state = 1;
export function work() {
  for (let i = 0; i < ${steps}; i++) state = (Math.imul(state, 1664525) ^ (state >>> 7)) + 1 & 0xfffffff;
  return state > 0 ? ${value} : ${value};
}`;

export const suite = (name, from = './lib.mjs') => `import { work } from '${from}';
export default { name: '${name}', variants: { js: () => () => work() } };`;

export const SIMPLE = { 'lib.mjs': library(2_000), 'a.bench.mjs': suite('a') };

/** One trial that nothing makes look slower, for tests that are not about time. */
export const QUICK = ['--trials', '1', '--budget', '0.05', '--threshold', '100000'];

/** A user's repository, with `files` committed on main. */
export function repository(files = SIMPLE) {
  const user = project(files);
  const temp = mkdtempSync(join(tmpdir(), 'twinbench temp-'));
  onTestFinished(() => rmSync(temp, { recursive: true, force: true }));
  const cache = project().dir;
  const env = { TMPDIR: temp, TEMP: temp, TMP: temp, TWINBENCH_CACHE_DIR: cache };

  const git = (...args) =>
    execFileSync('git', [...IDENTITY, '-c', 'commit.gpgSign=false', ...args], {
      cwd: user.dir,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  function write(changes) {
    for (const [name, content] of Object.entries(changes)) {
      mkdirSync(dirname(user.path(name)), { recursive: true });
      writeFileSync(user.path(name), content);
    }
  }
  function commit(changes = {}) {
    write(changes);
    git('add', '--all');
    git('commit', '--allow-empty', '--message', 'change');
  }

  /** Later options win, so `args` can name another base. */
  function check(args = QUICK, moreEnv = {}) {
    const json = user.path('.twinbench/out.json');
    rmSync(json, { force: true });
    const run = user.twinbench(['check', '--base', 'HEAD', '--no-lock', '--json', json, ...args], {
      ...env,
      ...moreEnv,
    });
    const result = existsSync(json) ? JSON.parse(user.read('.twinbench/out.json')) : undefined;
    const outcomes = Object.fromEntries(
      (result?.cases ?? []).map((one) => [`${one.suite} ${one.check.variant}`, one.check.outcome]),
    );
    return { ...run, result, outcomes };
  }

  git('init', '--initial-branch', 'main');
  git('config', 'core.autocrlf', 'false');
  write({ '.git/info/exclude': '.twinbench\nnode_modules\ndist\n' });
  commit();
  return { ...user, cache, env, git, write, commit, check, leftovers: () => readdirSync(temp) };
}
