import { expect, test } from 'vitest';
import { repository } from '../../commands/check/repository.js';
import { SPIN } from '../../commands/project.js';
import { FILES, library } from './formats.js';
import { install } from './installed.js';

test.each(FILES)(
  '%s: twice the work takes twice the time, and a check finds a slowdown',
  (_, tool, file, source) => {
    const user = install(repository({ [file]: source, 'lib.cjs': library(2_000) }), tool);
    const { variants, failures } = user.measure([file, '--trials', '3', '--budget', '0.3']);
    expect(failures).toEqual([]);
    expect(variants.twice.ratio.estimate).toBeGreaterThan(1.4);
    expect(variants.twice.ratio.estimate).toBeLessThan(2.8);

    user.write({ 'lib.cjs': library(40_000) });
    const run = user.check('--filter once --trials 4 --budget 0.3 --confidence 90'.split(' '));
    expect(run.stderr).toContain(`Found 1 file written for another tool: ${file} (${tool})`);
    expect([run.status, run.outcomes]).toEqual([1, { 'sum once': 'regression' }]);
  },
);

test('a benchmark of new code, imported by an alias, does not hide a slowdown beside it', () => {
  const file = (names) => `import { bench } from 'vitest'; import { ${names} } from '@/lib.mjs';
    ${names.map((name) => `bench('${name}', () => { ${name}(); });`).join('')}`;
  const lib = (steps) => `${SPIN}\nexport const work = () => spin(${steps});`;
  const user = repository({
    'a.bench.js': file(['work']),
    'src/lib.mjs': lib(2_000),
    'vite.config.mjs': "export default { resolve: { alias: { '@': '/src' } } };",
  });
  user.write({
    'a.bench.js': file(['work', 'fresh']),
    'src/lib.mjs': `${lib(40_000)} export const fresh = work;`,
  });
  const run = user.check('--trials 4 --budget 0.3 --confidence 90'.split(' '));
  expect(run.outcomes).toEqual({ 'a.bench.js work': 'regression', 'a.bench.js fresh': 'new' });
});

test('beside a suite of our own, a script is checked too, and its call of new code is new', () => {
  const script = (name) => `import { Bench } from 'tinybench'; import { ${name} } from '../lib.mjs';
    await new Bench({ name: 'sum' }).add('${name}', () => ${name}()).run();`;
  const lib = `${SPIN}\nexport const work = () => spin(2000);`;
  const user = repository({
    'own.bench.mjs': "export default { name: 'own', variants: { js: () => () => Math.random() } };",
    'bench/a.mjs': script('work'),
    'lib.mjs': lib,
  });
  user.write({ 'bench/a.mjs': script('fresh'), 'lib.mjs': `${lib} export const fresh = work;` });
  const run = user.check('--trials 1 --budget 0.1'.split(' '));
  expect(run.outcomes).toEqual({ 'own js': 'inconclusive', 'sum fresh': 'new' });
});
