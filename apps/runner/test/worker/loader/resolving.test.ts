import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { installed, tsconfig, wrongAnswers } from './answers.js';

const ANSWER = 'export default 42;';
const from = (specifier) => `export { default } from '${specifier}';`;
const offering = (name, exports) =>
  installed(
    name,
    { exports },
    { 'right.mjs': ANSWER, 'right.cjs': 'module.exports = 42;', 'wrong.mjs': 'export default 0;' },
  );

test('a package is entered by whichever condition it offers', () => {
  const files = {
    'tsconfig.json': tsconfig({ customConditions: ['source'] }),
    'package.json': JSON.stringify({ type: 'module', imports: { '#own/*': './src/*.js' } }),
    'src/answer.ts': ANSWER,
    ...offering('both', { require: './wrong.mjs', import: './right.mjs' }),
    ...offering('required', { require: './right.cjs' }),
    ...offering('bundled', { module: './right.mjs' }),
    ...offering('custom', { source: './right.mjs', default: './wrong.mjs' }),
    ...installed('field', { module: 'esm.js' }, { 'esm.js': from('./n'), 'n.mjs': ANSWER }),
  };
  const names = ['both', 'required', 'bundled', 'custom', 'field', '#own/answer'];
  const forms = Object.fromEntries(names.map((name) => [`${name.slice(-4)}.ts`, from(name)]));
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('a CommonJS TypeScript project gets the build that tsc would require', () => {
  const files = {
    'tsconfig.json': tsconfig({ module: 'commonjs' }),
    ...offering('both', { import: './wrong.mjs', require: './right.cjs' }),
    ...offering('imported', { import: './right.mjs' }),
  };
  expect(wrongAnswers({ 'a.ts': from('both'), 'b.ts': from('imported') }, files)).toEqual([]);
});

test('aliases come from the referenced project that holds the file', () => {
  const aliasing = (folder) =>
    JSON.stringify({ include: [folder], compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
  const files = {
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "./a.json" }, { "path": "./b.json" }] }',
    'a.json': aliasing('a'),
    'b.json': aliasing('b'),
    'a/n.ts': ANSWER,
    'b/n.ts': 'export default 21;',
  };
  const forms = {
    'a/main.ts': from('@/n'),
    'a/script.js': from('@/n'),
    'b/main.ts': "import n from '@/n'; export default n * 2;",
    'outside.ts': from('@/n'),
  };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test("an alias that only Vite's config knows is refused with the way out", () => {
  expect(wrongAnswers({ 'a.ts': from('~lib') }, { 'vite.config.ts': '' })).toEqual([
    expect.stringMatching(/aliases or plugins of vite.config.ts.*"paths" in tsconfig.json/),
  ]);
});

test('a folder gives its .cts, .jsx and .tsx suites, with JSX compiled as the project says', () => {
  const suite = (name, value) =>
    `export default { name: '${name}', expect: () => 42, variants: { ${name}: () => () => ${value} } };`;
  const { failures, variants } = project({
    'tsconfig.json': tsconfig({ jsx: 'preserve', jsxImportSource: 'view' }),
    ...installed('view', {}, { 'jsx-runtime.js': 'exports.jsx = (_, props) => props.n;' }),
    'a.bench.cts': suite('cts', '42 as number'),
    'b.bench.jsx': suite('jsx', '<a n={42} />'),
    'c.bench.tsx': `/** @jsx h */ const h = (_: string, { n }) => n * 2; ${suite('tsx', '<a n={21} />')}`,
  }).measure();
  expect(failures).toEqual([]);
  expect(Object.keys(variants)).toEqual(['cts', 'jsx', 'tsx']);
});

test('a tsconfig.json that extends a missing file is named', () => {
  expect(wrongAnswers({ 'a.ts': ANSWER }, { 'tsconfig.json': '{ "extends": "gone" }' })).toEqual([
    expect.stringMatching(/Cannot read tsconfig.json: .*'gone'.* Check its "extends"/),
  ]);
});
