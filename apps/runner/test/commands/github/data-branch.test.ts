import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changeOnBranch } from '../../../dist/commands/github/data-branch.js';
import { git, hostedRepository } from './repository.js';

function add(line, { branch = 'data', before = async () => {} } = {}) {
  const edit = async (path) => {
    await before();
    if (!existsSync(path) || !readFileSync(path, 'utf8').includes(line))
      appendFileSync(path, `${line}\n`);
  };
  return changeOnBranch({ branch, file: 'lines', message: line, edit });
}

function started() {
  const hosted = hostedRepository();
  return { ...hosted, dir: hosted.checkout(hosted.commit({ 'code.js': '' })) };
}

test('the first run starts a branch without the code, and the checkout stays as it was', async () => {
  const { inOrigin, dir } = started();
  inOrigin('branch', 'old/refs/heads/data');
  writeFileSync('staged', '');
  git(dir, 'add', 'staged');
  const index = readFileSync('.git/index');
  expect([await add('one'), await add('two'), await add('one')]).toEqual([true, true, false]);
  expect(inOrigin('log', '--format=%s', 'data')).toBe('two\none');
  expect(inOrigin('ls-tree', '--name-only', 'data')).toBe('lines');
  expect(inOrigin('show', 'data:lines')).toBe('one\ntwo');
  expect(readFileSync('.git/index')).toEqual(index);
  expect(git(dir, 'status', '--porcelain')).toBe('A  staged');
});

test('pushes that race, even to start the branch and from a subfolder, all arrive', async () => {
  const { inOrigin } = started();
  // As with the action's `working-directory`.
  mkdirSync('package');
  process.chdir('package');
  // Each has read the branch before any of them pushes.
  await Promise.all(['a', 'b', 'c'].map((line) => add(line)));
  expect(inOrigin('show', 'data:lines').split('\n').sort()).toEqual(['a', 'b', 'c']);
});

test('a branch that is rewritten meanwhile is built on as it now is, other files and all', async () => {
  const { inOrigin } = started();
  await add('dropped');
  await add('kept', { before: async () => inOrigin('branch', '--force', 'data', 'main') });
  expect(inOrigin('show', 'data:lines')).toBe('kept');
  expect(inOrigin('ls-tree', '--name-only', 'data')).toBe('code.js\nlines');
});

test('a refused push names the permission, and an origin out of reach is no first run', async () => {
  const { origin, dir, path } = started();
  writeFileSync(join(origin, '.git/hooks/pre-receive'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  await expect(add('one')).rejects.toThrow(/needs `contents: write`.*declined/s);
  await expect(add('one', { branch: 'a b' })).rejects.toThrow(/cannot be a branch's name/);
  git(dir, 'remote', 'set-url', 'origin', path('gone'));
  await expect(add('one')).rejects.toThrow(/ls-remote failed/);
});
