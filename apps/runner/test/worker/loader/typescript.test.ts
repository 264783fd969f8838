import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { installed, tsconfig, wrongAnswers } from './answers.js';

/** Gives the value only if the expression was compiled to a literal. */
const inlined = (expression) =>
  `const get = () => ${expression}; export default /=> \\(?42/.test(String(get)) && get();`;
const ENUMS = {
  'op.ts': `const BASE = 5; export const enum Shift { By = 3 }
    export const enum Op { First = BASE << Shift.By, Second, Third, Text = 'a' + 'b' }`,
  'index.ts': "export * from './op'; export { Op as Renamed } from './op';",
};

test('a const enum is inlined in the files that import it', () => {
  const forms = {
    'direct.ts': `import { Op } from './op'; ${inlined('Op.Third')}`,
    'starred.ts': `import { Op as O } from '.'; ${inlined("O['Third']")}`,
    'renamed.cts': `import { Renamed } from './index.js'; ${inlined('Renamed.Third')}`,
    'shadowed.ts': `import { Op } from './op';
      export default Op.Text === 'ab' && ((Op) => Op.First)({ First: 42 });`,
  };
  expect(wrongAnswers(forms, ENUMS)).toEqual([]);
});

test('a type may be passed on as if it were a value', () => {
  const forms = {
    'a.ts': "export { Shape, answer as default } from './shapes';",
    'b.ts': "import { Shape, answer } from './shapes'; export { Shape }; export default answer;",
  };
  const files = { 'shapes.ts': 'export interface Shape {} export const answer = 42;' };
  expect(wrongAnswers(forms, files)).toEqual([]);
});

test('a thread may be TypeScript', () => {
  const starting = (file) => `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    export default once(new Worker(${file}, { workerData: 2 }), 'message').then(([n]) => n);`;
  const forms = {
    'url.ts': starting("new URL('./thread.ts', import.meta.url)"),
    'path.cts': starting("'./thread.ts'"),
  };
  const files = {
    'thread.ts': `import { parentPort, workerData } from 'node:worker_threads';
      import { Op } from './op'; parentPort.postMessage(Op.First + (workerData as number));`,
  };
  expect(wrongAnswers(forms, { ...ENUMS, ...files })).toEqual([]);
});

const DECORATED = {
  'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
  'a.bench.ts': `const mark = () => {};
    @mark class A {}
    export default { name: 's', verify: false, variants: { a: () => () => new A() } };`,
};

test("decorator metadata is left to the project's own compiler", () => {
  const compiler = `exports.transpileModule = (source, { compilerOptions }) => ({
    outputText: source + ';console.log("metadata: ' + compilerOptions.emitDecoratorMetadata + '")' });`;
  const files = { ...DECORATED, ...installed('typescript', {}, { 'index.js': compiler }) };
  expect(project(files).measure().variants.a.printed).toContain('metadata: true');
});

test('without that compiler, the missing metadata is named', () => {
  expect(project(DECORATED).measure().variants.a.printed).toContain(
    'emitDecoratorMetadata is not applied',
  );
});
