import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cacheKey } from '../../../dist/commands/check/base/cache/key.js';
import { LIMITS, takeSlot } from '../../../dist/commands/check/base/cache/slots.js';
import { project } from '../project.js';
import { library, QUICK, repository, suite } from './repository.js';

test('a build is reused where it was made, without the suites of the check before', () => {
  const user = repository({
    'lib.mjs': library(2_000),
    'build.cjs': `const fs = require('fs');
      fs.appendFileSync(process.env.LOG, 'built ');
      const url = require('url').pathToFileURL(__dirname + '/lib.mjs');
      fs.writeFileSync('built.mjs', 'export * from "' + url + '";');`,
    'a.bench.mjs': suite('old', './built.mjs'),
  });
  user.write({
    'built.mjs': "export * from './lib.mjs';",
    'a.bench.mjs': suite('a', './built.mjs'),
  });
  const check = (...args) =>
    user.check([...QUICK, '--prepare', 'node build.cjs', ...args], { LOG: user.path('log') });
  expect(check().status).toBe(0);
  const again = check();
  expect(again.stderr).toContain('Reusing an earlier build');
  expect([again.status, user.read('log')]).toEqual([0, 'built ']);
  expect(check('--no-cache').status).toBe(0);
  expect(user.read('log')).toBe('built built ');
});

test("a base is found on a remote, and checked out whatever git's default hash is", () => {
  const user = repository();
  user.git('update-ref', 'refs/remotes/origin/next', 'HEAD');
  const run = user.check([...QUICK, '--base', 'next'], { GIT_DEFAULT_HASH: 'sha256' });
  expect(run.status, run.stderr).toBe(0);
  expect(run.result.base).toEqual({ ref: 'origin/next', sha: user.git('rev-parse', 'HEAD') });
});

function keyed(files = { 'lock.txt': '1' }) {
  const base = repository(files);
  onTestFinished(() => void vi.unstubAllEnvs());
  const key = (command = 'make', sha = 'a') =>
    cacheKey(sha, { tree: '/a/tree', base: base.dir }, [{ command, cwd: base.dir }], true);
  return { base, key };
}

test('the key changes with each thing that a build depends on, and not with the terminal', () => {
  const { base, key } = keyed();
  const tools = project({ 'bin/cc': '1', 'script.sh': '1', '.npmrc': '' });
  const command = `sh "${tools.path('script.sh')}"`;
  vi.stubEnv('PATH', process.env.PATH + delimiter + tools.path('bin'));
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, tools.dir);
  const keys = [key(), key('make', 'b'), key(command)];
  for (const change of [
    () => base.write({ 'lock.txt': '2' }),
    () => base.write({ 'submodule/file.c': '' }),
    () => base.git('tag', 'v1'),
    () => vi.stubEnv('CFLAGS', '-O1'),
    () => writeFileSync(tools.path('bin/cc'), 'newer'),
    () => writeFileSync(tools.path('script.sh'), 'newer'),
    () => writeFileSync(tools.path('.npmrc'), 'ignore-scripts=true'),
  ]) {
    change();
    keys.push(key(command));
  }
  expect(new Set(keys).size).toBe(keys.length);
  vi.stubEnv('TERM_SESSION_ID', 'another');
  expect(key(command)).toBe(keys.at(-1));
});

test('a build that reads the working tree, or installs without a lock file, has no key', () => {
  const { base, key } = keyed({ 'package.json': '{ "dependencies": { "a": "^1" } }' });
  expect(key()).toBeDefined();
  expect(key('npm install --no-audit --no-fund')).toBeUndefined();
  expect(key('cp "$TWINBENCH_WORKING_TREE/.env" .')).toBeUndefined();
  expect(key('sh /a/tree/build.sh')).toBeUndefined();
  base.write({ Makefile: 'all:\n\tcp $(TWINBENCH_WORKING_TREE)/data .' });
  expect(key()).toBeUndefined();
});

function cache() {
  const { dir } = project();
  const limits = { ...LIMITS };
  vi.stubEnv('TWINBENCH_CACHE_DIR', dir);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    Object.assign(LIMITS, limits);
  });
  const notices = [];
  const take = (key, tree = '/a/tree') => takeSlot(key, tree, (notice) => notices.push(notice));
  async function build(key) {
    const slot = await take(key);
    writeFileSync(join(slot.folder, 'built'), '0123456789');
    await slot.keep();
    return slot;
  }
  async function has(key) {
    const slot = await take(key);
    slot.release();
    return slot.isReady;
  }
  const builds = () => readdirSync(dir).length - 1;
  return { dir, take, build, has, builds, notices };
}

test('what a check replaced or added is undone, and any other change forces a new build', async () => {
  const { build, take, has } = cache();
  const slot = await build('a');
  const [built, added] = ['built', 'added'].map((name) => join(slot.folder, name));
  for (const text of ['a suite', 'with stand-ins']) {
    slot.setAside(built);
    writeFileSync(built, text);
  }
  writeFileSync(added, '');
  slot.release();
  expect(await has('a')).toBe(true);
  expect([readFileSync(built, 'utf8'), existsSync(added)]).toEqual(['0123456789', false]);

  writeFileSync(built, 'changed');
  expect(await has('a')).toBe(false);
  (await build('a')).release();
  const found = await take('a');
  rmSync(join(found.folder, 'built'));
  found.release();
  expect(await has('a')).toBe(false);
});

test('a build that is in use or unfinished is given to nobody else, and is not evicted', async () => {
  const { build, take, has } = cache();
  const [used, unfinished] = [await build('a'), await take('b')];
  expect([await has('a'), await has('b')]).toEqual([false, false]);
  LIMITS.bytes = 10;
  (await build('c')).release();
  expect([used, unfinished].map(({ folder }) => existsSync(folder))).toEqual([true, true]);
  for (const slot of [used, unfinished]) slot.release();
  expect([await has('a'), await has('b')]).toEqual([true, false]);
});

test('the cache is bounded in number, size and age', async () => {
  const { build, has, builds } = cache();
  for (let key = 0; key < 20; key++) (await build(`${key}`)).release();
  expect(builds()).toBe(16);
  LIMITS.bytes = 25;
  (await build('last')).release();
  expect([builds(), await has('last')]).toEqual([2, true]);
  LIMITS.ageMs = 0;
  expect(await has('last')).toBe(false);
});

test('a cache that cannot be used is a warning', async () => {
  const { dir, take, notices } = cache();
  expect(await take('a', dir)).toBeUndefined();
  writeFileSync(join(dir, 'slots'), 'a file in the way');
  expect(await take('a')).toBeUndefined();
  expect(notices).toEqual([
    expect.stringContaining('inside the working tree'),
    expect.stringContaining('TWINBENCH_CACHE_DIR'),
  ]);
});
