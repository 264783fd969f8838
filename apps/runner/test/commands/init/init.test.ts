import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { list } from 'tar';
import { expect, test } from 'vitest';
import { project } from '../project.js';

// packaging/test/runner.test.ts installs and builds such a project, which needs a registry.

function packed(file) {
  const paths = [];
  list({ file, sync: true, onReadEntry: ({ path }) => paths.push(path) });
  return paths;
}

test('a new project holds the twinbench packages that it names, beside what was there', () => {
  const user = project({ 'My Kernel!/notes.txt': 'mine' });
  const { status, stdout } = user.twinbench(['init', 'My Kernel!']);
  expect(status).toBe(0);
  expect(stdout).toContain('npm run bench');
  expect(user.read('My Kernel!/notes.txt')).toBe('mine');
  expect(user.read('My Kernel!/.gitignore')).toContain('node_modules');

  const { name, dependencies, devDependencies } = JSON.parse(user.read('My Kernel!/package.json'));
  const contents = (specifier) => packed(user.path(specifier.replace(/^file:/, 'My Kernel!/')));
  expect(name).toBe('my-kernel');
  expect(contents(dependencies['@twinbench/kernel'])).toContain('package/dist/index.js');
  expect(contents(devDependencies['@twinbench/build'])).toContain('package/bin/twinbench-build.js');
  expect(contents(devDependencies.twinbench)).toContain(
    'package/node_modules/@twinbench/hashmap-bench/wasm/kernel.wasm',
  );
});

test('files that are there already are all named, and nothing is written', () => {
  const user = project({ 'package.json': 'mine' });
  symlinkSync('nowhere', user.path('README.md'));
  expect(user.twinbench(['init', '.'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already has README.md, package.json. Nothing was written.'),
  });
  expect(readdirSync(user.dir).sort()).toEqual(['README.md', 'package.json']);
  expect(user.read('package.json')).toBe('mine');
});

test.each(['.', 'test', 'test/deeper'])(
  'init %s meets a file where it needs a folder, and leaves nothing',
  (folder) => {
    const user = project({ test: 'mine' });
    mkdirSync(user.path('src'));
    expect(user.twinbench(['init', folder])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Cannot make test.*: a file is in the way\. .*\n$/),
    });
    expect(readdirSync(user.dir, { recursive: true }).sort()).toEqual(['src', 'test']);
    expect(user.read('test')).toBe('mine');
  },
);

test('an empty name, as from an unset variable, is not taken for this folder', () => {
  const user = project();
  expect(user.twinbench(['init', '']).status).toBe(2);
  expect(readdirSync(user.dir)).toEqual([]);
});

test('a C++ project has a second entry in place of AssemblyScript, and its workflow gets clang', () => {
  const user = project();
  expect(user.twinbench(['init', '.', '--language', 'rust'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('assemblyscript, cpp'),
  });
  expect(user.twinbench(['init', '.', '--language', 'cpp']).status).toBe(0);
  expect(readdirSync(user.dir)).not.toContain('assembly');
  expect(readdirSync(user.path('native')).sort()).toEqual(['addon.cc', 'adler32.hpp', 'wasm.cc']);
  expect(user.read('.github/workflows/benchmarks.yml')).toMatch(/install -y clang.*run build/s);
});
