import { expect, test } from 'vitest';
import { repository } from '../../commands/check/repository.js';
import { SPIN } from '../../commands/project.js';
import { install } from './installed.js';

const library = (steps) => `${SPIN}\nexports.work = () => spin(${steps});`;
const ONCE = "'once', () => { work(); }";
const TWICE = "'twice', () => { work(); work(); }";
const IMPORT = "import { work } from '../lib.cjs';";
const REQUIRE = "const { work } = require('../lib.cjs');";

const FILES = [
  [
    'vitest 1 to 4',
    'vitest',
    'src/a.bench.ts',
    `import { bench, describe } from 'vitest'; ${IMPORT}
    describe('sum', () => { bench(${ONCE}); bench(${TWICE}); });`,
  ],
  [
    'vitest 5',
    'vitest',
    'src/a.bench.ts',
    `import { test } from 'vitest'; ${IMPORT}
    test('sum', async ({ bench }) => { await bench.compare(bench(${ONCE}), bench(${TWICE})); });`,
  ],
  [
    'tinybench',
    'tinybench',
    'bench/index.ts',
    `import { Bench } from 'tinybench'; ${IMPORT}
    await new Bench({ name: 'sum' }).add(${ONCE}).add(${TWICE}).run();`,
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
    new Suite('sum').add(${ONCE}).add(${TWICE}).run();`,
  ],
  [
    'benny',
    'benny',
    'test/benchmark.js',
    `const b = require('benny'); ${REQUIRE}
    b.suite('sum', b.add(${ONCE}), b.add(${TWICE}), b.cycle(), b.complete());`,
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

test.each(FILES)(
  '%s: twice the work is slower, and a check finds a slowdown',
  (_, tool, file, source) => {
    const user = install(repository({ [file]: source, 'lib.cjs': library(2_000) }), tool);
    const { variants, failures } = user.measure([file, '--trials', '3', '--budget', '0.3']);
    expect(failures).toEqual([]);
    expect(variants.twice.ratio.estimate).toBeGreaterThan(1.2);

    user.write({ 'lib.cjs': library(40_000) });
    const run = user.check('--filter once --trials 4 --budget 0.3 --confidence 90'.split(' '));
    expect(run.stderr).toContain(`Found 1 file written for another tool: ${file} (${tool})`);
    expect([run.status, run.outcomes]).toEqual([1, { 'sum once': 'regression' }]);
  },
);
