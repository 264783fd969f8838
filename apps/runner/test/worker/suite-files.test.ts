import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

/** A suite that is `ok` only if its expression gives 42 in a measuring worker. */
const answering = (name, expression) =>
  `{ name: '${name}', expect: () => 42, variants: { '${name}': async () => { const value = ${expression}; return () => value; } } }`;
const ANSWER = 'export const answer: number = 42;';

function expectAllToAnswer(files) {
  const { failures, result } = project(files).measure();
  expect(failures).toEqual([]);
  const suiteFiles = Object.keys(files).filter((name) => name.includes('.bench.'));
  expect(result.cases.map(({ file }) => file)).toEqual(suiteFiles.toSorted());
}

test('every kind of suite file runs outside any project', () => {
  expectAllToAnswer({
    'a.bench.ts': `import { defineSuite } from 'twinbench'; enum E { A = 42 }
      export default defineSuite(${answering('ts', 'E.A')});`,
    'b.bench.mts': `const n: number = await 42; export default [${answering('mts', 'n')}];`,
    'c.bench.js': `module.exports = ${answering('js', '42')};`,
    'd.bench.mjs': `import { defineSuite } from 'twinbench'; export default defineSuite(${answering('mjs', '42')});`,
    'e.bench.cjs': `module.exports = ${answering('cjs', "require('./answer.ts').answer")};`,
    'f.bench.js': `export default ${answering('js as a module', '42')};`,
    'answer.ts': ANSWER,
  });
});

test('TypeScript imports as its compiler allows, and has require and __dirname', () => {
  expectAllToAnswer({
    'tsconfig.json':
      '{ /* a comment */ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
    'lib/seven.ts': 'export default 7 as number;',
    'lib/index.ts': "export { default } from './seven';",
    'data.json': '{ "n": 3 }',
    'a.bench.ts': `import a from './lib/seven'; import b from './lib/seven.js'; import c from './lib/seven.ts';
      import d from './lib'; import e from '@lib/seven'; import data from './data.json';
      const { n } = require(require('node:path').join(__dirname, 'data.json'));
      export default ${answering('ts', 'a + b + c + d + e + data.n + n + 1')};`,
  });
});

test('JavaScript can import or require TypeScript in a set-up', () => {
  expectAllToAnswer({
    'answer.ts': ANSWER,
    'a.bench.mjs': `export default ${answering('import', "(await import('./answer.ts')).answer")};`,
    'b.bench.cjs': `module.exports = ${answering('import in cjs', "(await import('./answer.ts')).answer")};`,
  });
});

test('the loader adds nothing to a call: no wrapper, getter or naming helper', () => {
  const user = project({
    'twice.ts':
      'export function twice(x: number) { const add = (y: number) => y + y; return add(x); }',
    'a.bench.ts': `import { writeFileSync } from 'node:fs'; import { twice } from './twice';
      const call = () => twice(21);
      writeFileSync('sources', call + ';' + twice);
      export default { name: 's', variants: { call: () => call } };`,
  });
  expect(user.measure().failures).toEqual([]);
  expect(user.read('sources').replace(/\s/g, '')).toBe(
    '()=>twice(21);functiontwice(x){constadd=(y)=>y+y;returnadd(x);}',
  );
});

test("the loader prints nothing, and leaves a suite's own deprecation warnings alone", () => {
  const { variants } = project({
    'a.bench.ts': `const run = (): number => Math.random();
      export default { name: 's', verify: false, variants: { quiet: () => run,
        old: () => (process.emitWarning('dated', 'DeprecationWarning'), run) } };`,
  }).measure();
  expect(variants.quiet).not.toHaveProperty('printed');
  expect(variants.old.printed).toContain('dated');
});
