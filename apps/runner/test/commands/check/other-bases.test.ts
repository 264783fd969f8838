import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { matchEntries } from '../../../dist/commands/check/base/npm/entries.js';
import { BIN, project } from '../project.js';
import { mockRegistry } from './mock-registry.js';
import { QUICK } from './repository.js';

/** Runs without blocking, since the registry is in this process. `loaded` has what each side's set-up saw. */
async function check(user, args, env = {}) {
  const log = project({ log: '' });
  const json = log.path('out.json');
  const options = { cwd: user.dir, env: { ...process.env, ...env, LOG: log.path('log') } };
  const run = await new Promise((resolve) => {
    const words = [BIN, 'check', '--no-lock', '--json', json, ...QUICK, ...args];
    execFile(process.execPath, words, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
  const loaded = [...new Set(log.read('log').split('\n').filter(Boolean))].sort();
  const result = existsSync(json) ? JSON.parse(log.read('out.json')) : undefined;
  return { ...run, json, result, loaded };
}

const logging = (imports, values) => `import { appendFileSync } from 'node:fs';
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
${imports}
export default { name: 'a', verify: false, variants: { js() {
  appendFileSync(process.env.LOG, [${values}].join(' ') + '\\n');
  return () => Math.random();
} } };`;

const snapshot = (dir) =>
  readdirSync(dir, { recursive: true })
    .filter((name) => !name.startsWith('.twinbench'))
    .map((name) => [name, statSync(join(dir, name)).mtimeMs]);

const dual = (folder) => ({ import: `./${folder}/index.mjs`, require: `./${folder}/index.cjs` });
const dualFiles = (folder, id) => ({
  [`${folder}/index.mjs`]: `export const id = '${id}-esm';`,
  [`${folder}/index.cjs`]: `exports.id = '${id}-cjs';`,
});
const published = () =>
  mockRegistry(
    { name: '@me/lib', version: '1.0.0', exports: dual('old') },
    dualFiles('old', 'old'),
  );

test("the project's own package is the published one by name, by entry and by source", async () => {
  const { npmrc, env } = await published();
  const user = project({
    '.npmrc': npmrc,
    'package.json': JSON.stringify({ name: '@me/lib', exports: dual('dist') }),
    ...dualFiles('dist', 'new'),
    'src/index.ts': "export const id: string = 'new-source';",
    'src/internal.ts': 'export const inner = () => Math.random();',
    'bench/a.bench.ts': logging(
      `import { id as named } from '@me/lib';
      import { id as entry } from '../dist/index.mjs';
      import { id as source } from '../src/index.js';`,
      "named, entry, source, require('@me/lib').id, require('../dist/index.cjs').id",
    ),
    'bench/b.bench.ts': `import { inner } from '../src/internal.js';
      export default { name: 'b', verify: false, variants: { js: () => () => inner() } };`,
  });
  const before = snapshot(user.dir);
  const run = await check(user, ['--base', 'npm:@me/lib@^1'], env);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  expect(run.loaded).toEqual([
    'new-esm new-esm new-source new-cjs new-cjs',
    'old-esm old-esm old-esm old-cjs old-cjs',
  ]);
  // What was never published has no base, and is not compared with itself.
  expect(run.result.cases[1].check.outcome).toBe('new');
  expect(snapshot(user.dir)).toEqual(before);

  const ref = 'npm:@me/lib@1.0.0';
  expect(run.result.base).toEqual({ ref, kind: 'npm', sha: expect.stringMatching(/^\w{40}$/) });
  expect(run.stdout).toContain(`Against ${ref}:`);
  expect(user.twinbench(['report', run.json, '--format', 'markdown']).stdout).toContain(
    `against \`${ref}\`.`,
  );
  user.twinbench(['history', 'add', run.json]);
  expect(JSON.parse(user.read('twinbench-history.jsonl')).base).toBe(ref);
});

test('entries that a pattern exports, and their sources, are matched with the published ones', () => {
  const { dir, path } = project({
    'package.json': JSON.stringify({ name: 'lib', exports: { './*': './dist/*.js' } }),
    'dist/deep/parse.js': '',
    'src/deep/parse.ts': '',
    'src/unpublished.ts': '',
    'npm/package.json': '{}',
    'npm/node_modules/lib/package.json': JSON.stringify({ exports: { './*': './old/*.js' } }),
    'npm/node_modules/lib/old/deep/parse.js': '',
  });
  const old = expect.stringMatching(/old.deep.parse\.js$/);
  expect([...matchEntries(dir, 'lib', path('npm'))]).toEqual([
    [path('dist/deep/parse.js'), old],
    [path('src/deep/parse.ts'), old],
  ]);
});

test("a dependency is replaced under the project's own code, even in a linked node_modules", async () => {
  const { npmrc, env } = await published();
  const modules = project({
    '@me/lib/package.json': JSON.stringify({ name: '@me/lib', exports: dual('dist') }),
    ...dualFiles('@me/lib/dist', 'new'),
    'other/index.js': "exports.id = 'other';",
  });
  const user = project({
    '.npmrc': npmrc,
    'package.json': '{ "name": "app" }',
    'app.mjs': "export { id } from '@me/lib';",
    'a.bench.mjs': logging("import { id } from './app.mjs';", "id, require('other').id"),
    'unrelated.mjs': logging('', ''),
  });
  symlinkSync(modules.dir, user.path('node_modules'), 'junction');
  const before = snapshot(modules.dir);
  const run = await check(user, ['--base', 'npm:@me/lib'], env);
  expect(run.loaded, run.stderr).toEqual(['new-esm other', 'old-esm other']);
  expect([run.status, snapshot(modules.dir)]).toEqual([0, before]);

  for (const [args, pattern] of [
    [['--base', 'npm:@me/lib', 'unrelated.mjs'], /No suite loaded the published @me\/lib/],
    [['--base', 'npm:absent@1'], /neither a package of this project nor installed/],
    [['--base', 'npm:a@../b'], /Write npm:NAME@VERSION/],
  ]) {
    const refused = await check(user, args, env);
    expect(refused.stderr).toMatch(pattern);
    expect(refused.status).toBe(2);
  }
});

test("a published package's peer in the workspace is the base's copy of it", async () => {
  const { npmrc, env } = await mockRegistry(
    { name: 'plugin', version: '1.0.0', peerDependencies: { core: '*' } },
    { 'index.js': "exports.id = 'old-' + require('core').id;" },
  );
  const user = project({
    '.npmrc': npmrc,
    'package.json': '{ "name": "plugin" }',
    'index.js': "exports.id = 'new-' + require('core').id;",
    'core/package.json': '{ "name": "core" }',
    'core/index.js': "exports.id = 'core';",
    'a.bench.mjs': logging('', "require('./').id"),
  });
  mkdirSync(user.path('node_modules'));
  symlinkSync(user.path('core'), user.path('node_modules/core'), 'junction');
  const run = await check(user, ['--base', 'npm:plugin@1'], env);
  expect([run.status, run.loaded], run.stderr).toEqual([0, ['new-core', 'old-core']]);
});

test('a folder is run with its own workspace links, is never written to, and its shards merge', async () => {
  const [base, user] = ['old', 'new'].map((id) => {
    const side = project({
      'packages/lib/index.js': `exports.id = '${id}';`,
      'a.bench.mjs': 'stale',
    });
    mkdirSync(side.path('node_modules'));
    symlinkSync(side.path('packages/lib'), side.path('node_modules/lib'), 'junction');
    return side;
  });
  const suite = logging("appendFileSync('written', '');", "require('lib').id");
  writeFileSync(user.path('a.bench.mjs'), suite);
  const before = snapshot(base.dir);
  const shards = [];
  for (const shard of ['1/2', '2/2'])
    shards.push(await check(user, ['--base-dir', base.dir, '--shard', shard]));
  expect(shards[0].loaded, shards[0].stderr).toEqual(['new', 'old']);
  expect(snapshot(base.dir)).toEqual(before);
  const merged = user.twinbench(['merge', ...shards.map(({ json }) => json), '--json', 'all.json']);
  expect(merged.status, merged.stderr).toBe(0);
  expect(JSON.parse(user.read('all.json')).base).toMatchObject({ kind: 'folder' });

  for (const [args, pattern] of [
    [['--base-dir', 'absent'], /is no folder/],
    [['--base-dir', '.'], /both sides would run it/],
    [['--base-dir', base.dir, '--base', 'main'], /not both/],
    [['--base-dir', base.dir, '--prepare', 'make'], /leave out --prepare/],
  ])
    expect((await check(user, args)).stderr).toMatch(pattern);
});
