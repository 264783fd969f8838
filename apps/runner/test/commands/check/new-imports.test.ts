import { expect, test } from 'vitest';
import { findImports } from '../../../dist/commands/check/base/imports.js';
import { library, QUICK, repository, SIMPLE } from './repository.js';

const ADDED = 'export const added = () => work(); export class Added { run() { return work(); } }';
const commonJs = (more = '') =>
  `${library(2_000).replace('export ', '')}\nexports.work = work; ${more}`;
const object = (variants) => `{ name: 'a', variants: { old: () => () => work(), ${variants} } }`;
const suite = (head, variants = '') => `${head}\nexport default ${object(variants)};`;
const FRESH = 'fresh: () => () => added()';
const WORK = "import { work } from './lib.mjs';";
const GROWN = { 'lib.mjs': `${library(2_000)}\n${ADDED}` };

test('a commit that slows one function and adds another has a regression and a new variant', () => {
  const user = repository({ 'lib.mjs': library(2_000), 'a.bench.mjs': suite(WORK) });
  user.write({
    'lib.mjs': `${library(40_000)}\n${ADDED}`,
    'a.bench.mjs': suite("import { work, added } from './lib.mjs';", FRESH),
  });
  const run = user.check(['--trials', '4', '--budget', '0.3', '--confidence', '90']);
  expect([run.status, run.outcomes]).toEqual([1, { 'a old': 'regression', 'a fresh': 'new' }]);
  expect(run.result.cases[1].variants[0].message).toBe(
    "It cannot run on the base. There is no export `added` of './lib.mjs' there.",
  );
  expect(run.result.cases[1].check.lostWith).toBeUndefined();
  expect(run.stderr).toMatch(/a old, again: about \d+ s left/);
});

test.each([
  [
    'a new file',
    {
      'two.mjs': 'export default () => 1;',
      'a.bench.mjs': suite(`${WORK} import added from './two.mjs'`, FRESH),
    },
  ],
  [
    'a new file, awaited',
    {
      'two.mjs': 'export const added = () => 1;',
      'a.bench.mjs': suite(`${WORK} const { added } = await import('./two.mjs');`, FRESH),
    },
  ],
  [
    'a new class, built as the file loads, in TypeScript',
    {
      ...GROWN,
      'a.bench.ts': suite(
        "import {\n  type Kind,\n  Added as Two, // it's new\n  work,\n} from './lib.mjs';\nconst two: Kind = new Two();",
        'fresh: () => () => two.run()',
      ),
    },
  ],
  [
    'a new export of CommonJS',
    {
      'lib.cjs': commonJs('exports.added = () => 1;'),
      'a.bench.mjs': suite("import { work, added } from './lib.cjs';", FRESH),
    },
  ],
  [
    'a new file, required',
    {
      'two.cjs': 'module.exports = () => 1;',
      'a.bench.cjs': `const { work } = require('./lib.cjs'), added = require('./two.cjs');
        module.exports = ${object(FRESH)};`,
    },
  ],
  [
    'a new set-up, required',
    {
      'lib.cjs': commonJs('exports.fresh = () => work;'),
      'a.bench.cjs': `const { work, fresh } = require('./lib.cjs'); module.exports = ${object('fresh')};`,
    },
  ],
  [
    'a new export, through a new helper',
    {
      ...GROWN,
      'bench/calls.mjs': "import { work, added } from '../lib.mjs'; export { work, added };",
      'bench/a.bench.mjs': suite("import { work, added } from './calls.mjs';", FRESH),
    },
  ],
])('beside %s, the old variant is still compared', (_, changes) => {
  const user = repository({ 'lib.mjs': library(2_000), 'lib.cjs': commonJs() });
  user.write(changes);
  const { status, stderr, outcomes, result } = user.check();
  expect(status, stderr).toBe(0);
  expect(result.cases[0].variants.map((one) => one.status)).toEqual(['ok', 'ok']);
  expect(stderr).not.toContain('Warning');
  expect(outcomes['a fresh']).toBe('new');
  for (const [name, text] of Object.entries(changes)) expect(user.read(name)).toBe(text);
});

test('a variant that the base had, and can no longer run, is not called new', () => {
  const user = repository({ ...SIMPLE, 'a.bench.mjs': suite(WORK, 'fresh: () => work') });
  user.write({ ...GROWN, 'a.bench.mjs': suite("import { work, added } from './lib.mjs';", FRESH) });
  const { status, stdout, result } = user.check();
  expect([status, result.cases[1].check.lostWith]).toEqual([0, 'variant']);
  expect(stdout).toMatch(/a fresh .* unchecked\n/);
  expect(stdout).toMatch(/Against .*1 unchecked/);
});

test.each([
  ['reads a new data file', "import fs from 'node:fs'; fs.readFileSync('data.txt');"],
  ['has a new function fill its input', "import { added } from './lib.mjs'; added([]);"],
])('a suite that the base had, and that now %s, is unchecked, with a warning', (_, head) => {
  const other = { 'b.bench.mjs': suite(WORK).replace("'a'", "'b'") };
  const user = repository({ ...SIMPLE, 'a.bench.mjs': suite(WORK), ...other });
  user.write({ ...GROWN, 'data.txt': '', 'a.bench.mjs': suite(WORK + head) });
  const { status, stderr, result } = user.check(QUICK);
  expect([status, result.cases[0].check.lostWith]).toEqual([0, 'file']);
  expect(stderr).toMatch(/a\.bench\.mjs no longer loads on the base.*--share/s);
});

test('text that only looks like an import is not one', () => {
  const source = `// import a from 'comment'
    const input = \`\nimport b from 'template'\`, more = "require('string')";
    import type { C } from 'types';
    loader.require('method');
    import d, * as e from "real" with { type: 'json' }`;
  expect(findImports(source)).toMatchObject([
    {
      from: `"real" with { type: 'json' }`,
      bindings: [
        { imported: 'default', local: 'd' },
        { imported: '*', local: 'e' },
      ],
    },
  ]);
});
