import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { installed, tsconfig, wrongAnswers } from './answers.js';

/** Gives the value only if the expression was compiled to a literal. */
const inlined = (expression) =>
  `const get = () => ${expression}; export default /=> \\(?42/.test(String(get)) && get();`;
const ENUMS = {
  'op.ts': `const BASE = 5; export const enum Shift { By = 3 }
    export const enum Op { First = BASE << Shift.By, Second, Third, Text = 'a' + 'b' }`,
  'ambient.d.ts': 'export declare const enum Ambient { A = 42 }',
  'index.ts': "export * from './op'; export { Op as Renamed } from './op';",
};

test('a const enum is inlined in the files that import it', () => {
  const forms = {
    'direct.ts': `import { Op } from './op'; ${inlined('Op.Third')}`,
    'starred.ts': `import { Op as O } from '.'; ${inlined("O['Third']")}`,
    'renamed.cts': `import { Renamed } from './index.js'; ${inlined('Renamed.Third')}`,
    'qualified.ts': `import * as all from '.'; ${inlined('all.Op.Third')}`,
    'declared.ts': `import { Ambient } from './ambient'; ${inlined('Ambient.A')}`,
    'shadowed-namespace.ts': `import * as all from '.';
      export default all.Op.First && ((all) => all.Op.First)({ Op: { First: 42 } });`,
    'shadowed.ts': `import { Op } from './op';
      export default Op.Text === 'ab' && ((Op) => Op.First)({ First: 42 });`,
  };
  expect(wrongAnswers(forms, ENUMS)).toEqual([]);
});

test('a type may be passed on as if it were a value', () => {
  const forms = {
    'a.ts': "export { Shape, answer as default } from './shapes';",
    'others.ts': `export { PathLike } from 'node:fs'; export { Type, answer as default } from 'typed';
      export { Point } from './points'; export * from './points';`,
    'b.ts': "import { Shape, answer } from './shapes'; export { Shape }; export default answer;",
  };
  const files = {
    'shapes.ts': 'export interface Shape {} export const answer = 42;',
    'points.d.ts': 'export interface Point {}',
    ...installed('typed', { main: 'index.mjs' }, { 'index.mjs': 'export const answer = 42;' }),
  };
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

test('a forked process may be TypeScript', () => {
  const forms = {
    'a.ts': `import { fork } from 'node:child_process'; import { once } from 'node:events';
      export default once(fork('./child.ts', ['2']), 'message').then(([n]) => n);`,
  };
  const child = `import { Op } from './op';
    process.send(Op.First + Number(process.argv[2]), () => process.disconnect());`;
  expect(wrongAnswers(forms, { ...ENUMS, 'child.ts': child })).toEqual([]);
});

test.each(['', '--enable-source-maps'])(
  "an error is placed on its source's line, with NODE_OPTIONS=%s",
  (options) => {
    const { failures } = project({
      'a.bench.ts': `interface A {\n}\n\nconst fail = (): A => {\n\n      throw new Error('no');\n};
        export default { name: 's', variants: { a: () => fail } };`,
    }).measure(['.'], { NODE_OPTIONS: options });
    expect(failures).toEqual([expect.stringContaining('(a.bench.ts:6:13)')]);
  },
);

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
