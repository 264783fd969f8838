import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { installed, tsconfig, wrongAnswers } from './answers.js';

const FILES = {
  // Node cannot spot these names in the source.
  ...installed(
    'hidden',
    {},
    {
      'index.js': 'module.exports = Object.assign(() => 42, { answer: 42 });',
      'part.js': 'module.exports = 42;',
      'folder/index.js': 'module.exports = 42;',
    },
  ),
  ...installed('compiled', {}, { 'index.js': 'exports.__esModule = true; exports.default = 42;' }),
  'data.json': '{ "answer": 42, "not a name": 0 }',
  'barrel.ts': "export * from 'compiled'; export * from 'hidden';",
  'conditional.ts': 'if (process as object) { module.exports = { answer: 42 }; }',
  'assigned.ts': 'const answer: number = 42;\nexport = { answer };',
};
const COMMONJS = { ...FILES, 'tsconfig.json': tsconfig({ module: 'commonjs' }) };

test.each([
  ['CommonJS', COMMONJS],
  ['module', { ...FILES, 'package.json': '{ "type": "module" }' }],
])('a %s project imports CommonJS and JSON by name', (_, files) => {
  const forms = {
    'named.ts': "import { answer } from 'hidden'; export default answer;",
    'named.js': "import { answer } from 'hidden'; export default answer;",
    'named.cts': "import { answer } from 'hidden'; export default answer;",
    'namespace.ts': "import * as all from 'hidden'; export default all.answer;",
    'whole.ts': "import * as all from 'hidden'; export default Reflect.get(all, 'answer');",
    'default.ts': "import get from 'hidden'; export default get();",
    'wrapped.ts': "import answer from 'compiled'; export default answer;",
    'subpath.ts':
      "import a from 'hidden/part'; import b from 'hidden/folder'; export default a & b;",
    'passed.ts': "export { answer as default } from 'hidden';",
    'json.ts': "import all, { answer } from './data.json'; export default all.answer & answer;",
    'starred.ts': "import { answer } from './barrel'; export default answer;",
    'dynamic.ts': "export default import('hidden').then(({ answer }) => answer);",
    'nested.ts': "import { answer } from './conditional'; export default answer;",
    'equals.ts': "import all = require('./assigned'); export default all.answer;",
    'from-equals.ts': "import { answer } from './assigned'; export default answer;",
  };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('a name that a CommonJS module lacks is an error that names it', () => {
  const forms = { 'a.ts': "import { anser } from 'hidden'; export default anser;" };
  expect(wrongAnswers(forms, COMMONJS)).toEqual([
    expect.stringContaining("'hidden' does not provide an export named 'anser'"),
  ]);
});

test('an import from CommonJS runs no getter when it is used', () => {
  const forms = {
    'a.ts': `import { one, reads } from './counting.cjs';
      export default one + one + one - 3 + (reads() === reads(one) ? 42 : 0);`,
    'b.cts': `const { get } = Object.getOwnPropertyDescriptor(require('./plain'), 'f');
      export default get ? 0 : 42;`,
  };
  const files = {
    'counting.cjs': 'let n = 0; module.exports = { get one() { return n++, 1; }, reads: () => n };',
    'plain.ts': 'export function f(): void {}',
  };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('a CommonJS project sees an export that is assigned later, as it does after tsc', () => {
  const forms = {
    'a.ts': `import { count, start } from './counter.cjs'; start();
      const other = (count: number) => ({ count }).count;
      export default other(0) + { count }.count;`,
  };
  const counter = 'exports.count = 0;\nexports.start = () => { exports.count += 42; };';
  expect(wrongAnswers(forms, { ...COMMONJS, 'counter.cjs': counter })).toEqual([]);
});

test('a required .js file may use import and export', () => {
  const files = {
    'package.json': '{ "type": "commonjs" }',
    'lib.js': "export { answer } from './data';",
  };
  const forms = { 'a.cjs': "module.exports = require('./lib').answer;" };
  expect(wrongAnswers(forms, { ...FILES, ...files })).toEqual([]);
});

test('a file that is both imported and required is named', () => {
  const { variants } = project({
    'state.ts': 'export const seen: number[] = [];',
    'a.bench.ts': `import { seen } from './state';
      export default { name: 's', verify: false, variants: { once: () => () => seen.length,
        twice: () => (require('./state'), () => seen.length) } };`,
  }).measure();
  expect(variants.once).not.toHaveProperty('printed');
  expect(variants.twice.printed).toContain('state.ts is both imported and required');
});
