import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { wrongAnswers } from './answers.js';

// (module (import "./half.mjs" "half" (func (result i32)))
//   (func (export "answer") (result i32) call 0 call 0 i32.add))
const WASM = Buffer.from(
  '0061736d010000000105016000017f0213010a2e2f68616c662e6d6a730468616c660000' +
    '03020100070a0106616e7377657200010a09010700100010006a0b',
  'hex',
);

test('a WASM module is imported with its own imports, or by ?init', () => {
  const forms = {
    'named.ts': "import { answer } from './a.wasm'; export default answer();",
    'namespace.mjs': "import * as wasm from './a.wasm'; export default wasm.answer();",
    'init.ts': `import init from './a.wasm?init';
      export default (await init({ './half.mjs': { half: () => 21 } })).exports.answer();`,
  };
  const files = { 'a.wasm': WASM, 'half.mjs': 'export const half = () => 21;' };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test("Vite's queries, styles and environment work", () => {
  const forms = {
    'raw.ts': "import text from './n.txt?raw'; export default Number(text);",
    'raw-code.mjs': "import text from './code.ts?raw'; export default text === 'not code' && 42;",
    'url.ts': `import { readFileSync } from 'node:fs'; import path from './n.txt?url';
      export default Number(readFileSync(path, 'utf8'));`,
    'style.ts':
      "import './a.css'; import names from './a.module.css'; export default names.b && 42;",
    'env.ts': 'export default import.meta.env.PROD && Number(import.meta.env.VITE_N);',
  };
  const files = {
    'n.txt': '42',
    'code.ts': 'not code',
    'a.css': '',
    'a.module.css': '',
    '.env': 'VITE_N=42',
  };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('import.meta.glob gives the files that match', () => {
  const forms = {
    'eager.ts': `const all = import.meta.glob(['./n/*.ts', '!**/c.ts'], { eager: true });
      export default Object.keys(all).join() === './n/a.ts,./n/b.ts' && all['./n/a.ts'].default * 2;`,
    'lazy.mjs': `export default import.meta.glob('/n/*.ts', { import: 'default' })['/n/b.ts']();`,
    'sub/raw.ts': `const all = import.meta.glob('../*.txt', { query: '?raw', import: 'default', eager: true });
      export default Number(all['../n.txt']);`,
  };
  const files = {
    'package.json': '{}',
    'n/a.ts': 'export default 21;',
    'n/b.ts': 'export default 42;',
    'n/c.ts': 'throw 0;',
    'n.txt': '42',
  };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('what needs a bundler is refused by name', () => {
  const forms = {
    'a.ts': "export { default } from './thread.ts?worker';",
    'b.ts': "export { default } from './View.vue';",
    'c.cts': "export { default } from './thread.ts?raw';",
    'd.ts': 'export default import.meta.glob(process.argv[0]);',
  };
  expect(wrongAnswers(forms, { 'thread.ts': '', 'View.vue': '' })).toEqual([
    expect.stringContaining('thread.ts: twinbench does not support ?worker imports'),
    expect.stringContaining('View.vue: twinbench does not support .vue files'),
    expect.stringContaining('c.cts: twinbench does not support ?raw in a required file'),
    expect.stringContaining('d.ts: twinbench does not support computed arguments'),
  ]);
});

test('a missing export is not blamed on an import that works', () => {
  const { stderr } = project({
    'a.wasm': WASM,
    'data.cjs': 'exports.answer = 42;',
    'a.bench.ts': `import init from './a.wasm?init'; import { anser } from './data.cjs';
      export default [init, anser];`,
  }).twinbench(['run', '.']);
  expect(stderr).toContain("'./data.cjs' does not provide an export named 'anser'");
});
