// One file for each tool: a suite `sum`, in which `twice` does twice the work of `once`.

import { SPIN } from '../../commands/project.js';

export const library = (steps) => `${SPIN}\nexports.work = () => spin(${steps});`;
const ONCE = "'once', () => { work(); }";
const TWICE = "'twice', () => { work(); work(); }";
const BRIEF = '{ time: 5, warmupTime: 1, minTime: 0.005, maxTime: 0.01, minSamples: 2 }';
const IMPORT = "import { work } from '../lib.cjs';";
const REQUIRE = "const { work } = require('../lib.cjs');";

/** The options keep each tool's own timing short. */
export const FILES = [
  [
    'vitest 1 to 4',
    'vitest',
    'src/a.bench.ts',
    `import { bench, describe } from 'vitest'; ${IMPORT}
    describe('sum', () => { bench(${ONCE}, ${BRIEF}); bench(${TWICE}, ${BRIEF}); });`,
  ],
  [
    'vitest 5',
    'vitest',
    'src/a.bench.ts',
    `import { test } from 'vitest'; ${IMPORT}
    test('sum', async ({ bench }) => { await bench.compare(bench(${ONCE}), bench(${TWICE}), ${BRIEF}); });`,
  ],
  [
    'tinybench',
    'tinybench',
    'bench/index.mjs',
    `import { Bench } from 'tinybench'; ${IMPORT}
    const bench = new Bench({ name: 'sum', ...${BRIEF} }).add(${ONCE}).add(${TWICE});
    await bench.run();
    console.table(bench.table());`,
  ],
  [
    'mitata',
    'mitata',
    'bench/index.mjs',
    `import { bench, group, run } from 'mitata'; ${IMPORT}
    group('sum', () => { bench(${ONCE}); bench(${TWICE}); }); run();`,
  ],
  [
    'benchmark.js',
    'benchmark',
    'test/benchmark.js',
    `const { Suite } = require('benchmark'); ${REQUIRE}
    new Suite('sum').add(${ONCE}, ${BRIEF}).add(${TWICE}, ${BRIEF})
      .on('cycle', (event) => console.log(String(event.target))).run();`,
  ],
  [
    'benny',
    'benny',
    'test/benchmark.js',
    `const b = require('benny'); ${REQUIRE}
    b.suite('sum', b.add(${ONCE}, ${BRIEF}), b.add(${TWICE}, ${BRIEF}), b.cycle(), b.complete());`,
  ],
  [
    'node:bench',
    'node:bench',
    'bench/sum.mjs',
    `import { bench, suite } from 'node:bench'; ${IMPORT}
    suite('sum', () => {
      bench('once', (b) => { b.start(); work(); b.end(1); });
      bench('twice', (b) => { b.start(); work(); work(); b.end(1); });
    });`,
  ],
];
