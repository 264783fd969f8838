import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

const dist = (path) => new URL(`../../dist/${path}.js`, import.meta.url);

/** Runs `body` in a Node that says it is on Windows, once it has loaded `module` as `own`. */
function asWindows(files, module, body) {
  const user = project(files);
  const script = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import * as own from '${dist(module)}';
    await import('${dist('commands/check/suite-files')}');
    Object.defineProperty(process, 'platform', { value: 'win32' });
    ${body}`;
  const options = { cwd: user.dir, encoding: 'utf8' };
  return { user, ...spawnSync(process.execPath, ['--input-type=module', '-e', script], options) };
}

const refusedRenames = (code) => `const { renameSync } = fs;
  let refusals = 3;
  fs.renameSync = (...paths) => {
    if (refusals-- > 0) throw Object.assign(new Error('refused'), { code: '${code}' });
    renameSync(...paths);
  };
  syncBuiltinESMExports();
  own.writeAtomically('a.json', 'new');`;

test.each([
  ['EPERM', 'new'],
  ['EBUSY', 'new'],
  ['ENOSPC', 'old'],
])('after a rename is refused with %s, the file is the %s one', (code, content) => {
  const { user } = asWindows({ 'a.json': 'old' }, 'system/atomic-write', refusedRenames(code));
  expect(user.read('a.json')).toBe(content);
  expect(readdirSync(user.dir).join()).not.toContain('partial');
});

test('a file is known by its descriptor, though its volume then has another number', () => {
  const { stdout } = asWindows(
    { a: '', b: '' },
    'system/write-file',
    `const { fstatSync } = fs;
    fs.fstatSync = (...args) => Object.assign(fstatSync(...args), { dev: 0n });
    syncBuiltinESMExports();
    console.log(['a', 'b'].map((name) => own.isSameFile(name, fs.openSync('a'))).join());`,
  );
  expect(stdout).toBe('true,false\n');
});

test('the folders of a pattern may be separated by backslashes', () => {
  const files = { 'bench/a.bench.js': '', 'bench/data/b.txt': '' };
  const suites = asWindows(
    files,
    'pipeline/plan/locate',
    String.raw`console.log((await own.locateSuites(['.\\bench\\*.bench.js']))[0].label);`,
  );
  expect(suites.stdout).toBe('bench/a.bench.js\n');
  const shared = asWindows(
    files,
    'commands/check/suite-files',
    String.raw`console.log(...(await own.findShared(['bench\\data\\*'], fs.realpathSync('.'))));`,
  );
  expect(shared.stdout).toMatch(/b\.txt\n$/);
});
