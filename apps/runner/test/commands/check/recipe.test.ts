import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { defaultSteps } from '../../../dist/commands/check/base/recipe.js';
import { project } from '../project.js';

const BUILDS = '{ "scripts": { "build": "make" } }';
const NEEDS = '{ "devDependencies": { "a": "*" } }';
const member = (name, needs) =>
  JSON.stringify({ name, dependencies: { [needs]: '*' }, scripts: { build: 'make' } });

test.each([
  ['no package.json', {}, []],
  ['no lock file', { 'package.json': '{}' }, [': npm install --no-audit --no-fund']],
  [
    'no lock file, and dependencies above the nearest package',
    { 'package.json': NEEDS, 'app/package.json': '{ "type": "module" }' },
    [': npm install --no-audit --no-fund', 'app: npm install --no-audit --no-fund'],
  ],
  [
    'a locked package inside one that builds',
    { 'package.json': member('root', 'a'), 'app/package.json': NEEDS, 'app/yarn.lock': '' },
    [': npm install --no-audit --no-fund', 'app: yarn install', ': npm run build'],
  ],
  [
    'a package with dependencies inside a locked one',
    { 'package.json': BUILDS, 'pnpm-lock.yaml': '', 'app/package.json': NEEDS },
    [
      ': pnpm install --frozen-lockfile',
      'app: pnpm install --no-frozen-lockfile',
      ': pnpm run build',
    ],
  ],
  [
    'a byte-order mark',
    { 'package.json': `\ufeff${BUILDS}`, 'package-lock.json': '' },
    [': npm ci --no-audit --no-fund', ': npm run build'],
  ],
  [
    'a project in a subfolder',
    { 'app/package.json': BUILDS, 'app/yarn.lock': '' },
    ['app: yarn install', 'app: yarn run build'],
  ],
  [
    'a workspace that builds from its root',
    { 'package.json': BUILDS, 'pnpm-lock.yaml': '', 'app/package.json': BUILDS },
    [': pnpm install --frozen-lockfile', ': pnpm run build'],
  ],
  [
    'a workspace that does not',
    { 'package.json': '{}', 'pnpm-workspace.yaml': '', 'app/package.json': BUILDS },
    [': pnpm install --no-frozen-lockfile', ': pnpm --recursive --if-present run build'],
  ],
  [
    'an npm workspace whose packages depend on each other',
    {
      'package.json': '{ "workspaces": ["./app", "libs/*/", "!libs/old"] }',
      'app/package.json': member('app', 'a'),
      'libs/a/package.json': member('a', 'plain'),
      'libs/plain/package.json': '{ "name": "plain", "devDependencies": { "z": "*" } }',
      'libs/z/package.json': member('z', 'app'),
      'libs/old/package.json': member('old', 'a'),
    },
    [
      ': npm install --no-audit --no-fund',
      ...[join('libs', 'z'), join('libs', 'a'), 'app'].map((one) => `${one}: npm run build`),
    ],
  ],
  [
    'a named manager beside a stray lock file',
    { 'package.json': '{ "packageManager": "bun@1.2.0" }', 'bun.lock': '', 'yarn.lock': '' },
    [': bun install --frozen-lockfile'],
  ],
])('the default preparation, with %s', (_, files, expected) => {
  const { dir, path } = project(files);
  const steps = defaultSteps([path('app/bench'), path('app')], dir);
  expect(steps.map(({ cwd, command }) => `${relative(dir, cwd)}: ${command}`)).toEqual(expected);
});
