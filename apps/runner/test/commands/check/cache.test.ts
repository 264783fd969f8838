import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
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
  const key = (command = 'make', sha = 'a', isGiven = true) =>
    cacheKey(sha, { tree: '/a/tree', base: base.dir }, [{ command, cwd: base.dir }], isGiven);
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

test.each(['sh ~/tool', 'sh "$HOME"/tool', 'make CC=$HOME/tool', 'make'])(
  'the key of `%s` changes with the script or compiler that it reaches',
  (command) => {
    const { key } = keyed();
    const home = project({ tool: '1' });
    chmodSync(home.path('tool'), 0o755);
    for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home.dir);
    if (command === 'make') vi.stubEnv('CC', home.path('tool'));
    const before = key(command);
    writeFileSync(home.path('tool'), 'newer');
    expect(key(command)).not.toBe(before);
  },
);

test("a default build has no key if its script reads the working tree, whatever the project's docs say", () => {
  const { base, key } = keyed({
    'package.json': '{ "scripts": { "build": "node make.js" } }',
    'README.md': 'TWINBENCH_WORKING_TREE',
  });
  expect(key('npm run build', 'a', false)).toBeDefined();
  base.write({ 'make.js': 'process.env.TWINBENCH_WORKING_TREE' });
  expect(key('npm run build', 'a', false)).toBeUndefined();
});

test('a build that reads the working tree, or installs without a lock file, has no key', () => {
  const { base, key } = keyed({ 'package.json': '{ "dependencies": { "a": "^1" } }' });
  expect(key()).toBeDefined();
  expect(key('npm install --no-audit --no-fund')).toBeUndefined();
  expect(key('npm i && make')).toBeUndefined();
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
    await slot.release();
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
  await slot.release();
  expect(await has('a')).toBe(true);
  expect([readFileSync(built, 'utf8'), existsSync(added)]).toEqual(['0123456789', false]);

  writeFileSync(built, 'changed');
  expect(await has('a')).toBe(false);
  await (await build('a')).release();
  const found = await take('a');
  rmSync(join(found.folder, 'built'));
  await found.release();
  expect(await has('a')).toBe(false);
});

test('a build that is in use or unfinished is given to nobody else, and is not evicted', async () => {
  const { build, take, has } = cache();
  const [used, unfinished] = [await build('a'), await take('b')];
  expect([await has('a'), await has('b')]).toEqual([false, false]);
  LIMITS.bytes = 10;
  await (await build('c')).release();
  expect([used, unfinished].map(({ folder }) => existsSync(folder))).toEqual([true, true]);
  LIMITS.bytes = 20;
  for (const slot of [used, unfinished]) await slot.release();
  expect([await has('a'), await has('b')]).toEqual([true, false]);
});

test('the cache is bounded in number, size and age', async () => {
  const { build, has, builds } = cache();
  for (let key = 0; key < 20; key++) await (await build(`${key}`)).release();
  expect(builds()).toBe(16);
  LIMITS.bytes = 25;
  await (await build('last')).release();
  expect([builds(), await has('last')]).toEqual([2, true]);
  LIMITS.ageMs = 0;
  expect(await has('last')).toBe(false);
});

test('builds that were all in use at once are cut to the limit when they are released', async () => {
  const { build, builds } = cache();
  LIMITS.bytes = 25;
  const held = [await build('a'), await build('b'), await build('c'), await build('d')];
  for (const slot of held) await slot.release();
  expect(builds()).toBe(2);
});

test("the user's folders in the cache's are left alone, even if they are named like builds", async () => {
  const { dir, build } = cache();
  const theirs = ['0-2024', '1-2024'].map((name) => join(dir, name));
  for (const folder of theirs) mkdirSync(folder);
  await (await build('a')).release();
  expect(theirs.map(existsSync)).toEqual([true, true]);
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
