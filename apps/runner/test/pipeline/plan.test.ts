import { Command } from 'commander';
import { UsageError } from 'twinbench';
import { expect, test } from 'vitest';
import { addMeasureOptions, settingsFromFlags } from '../../dist/commands/measuring/flags.js';
import { planRun } from '../../dist/pipeline/plan/plan.js';
import { describeSuites } from '../../dist/worker/suite-formats/twinbench/describe.js';

const setup = () => () => 1;
const SUITE = {
  name: 'sum',
  params: { size: [10, 20], kind: ['a'], warm: [true] },
  fullParams: { size: [1, 2, 3] },
  variants: { js: setup, wasm: setup, native: setup },
};

function plan(args, suite = SUITE) {
  const flags = addMeasureOptions(new Command()).parse(args, { from: 'user' }).opts();
  const listed = [{ file: { label: 'sum.bench.ts' }, ...describeSuites([suite]) }];
  return planRun(listed, settingsFromFlags(['sum.bench.ts'], flags)).cases;
}
const valuesOf = (name, args) => [...new Set(plan(args).map(({ params }) => params[name]))];

test('every combination is a case, and --full replaces only the parameters that it lists', () => {
  expect(plan(['--param', 'kind=x,y']).map(({ params }) => params.size + params.kind)).toEqual([
    '10x',
    '10y',
    '20x',
    '20y',
  ]);
  expect(plan(['--full']).map(({ params }) => params)).toEqual(
    [1, 2, 3].map((size) => ({ size, kind: 'a', warm: true })),
  );
});

test.each([
  ['size', ['5'], [5]],
  ['size', ['1_000, 1e6'], [1_000, 1e6]],
  ['size', ['7', '8', '7'], [7, 8]],
  ['kind', ['5'], ['5']],
  ['kind', ['x=y'], ['x=y']],
  ['warm', ['false'], [false]],
])('--param %s=%j takes the type that the suite lists', (name, texts, values) => {
  expect(
    valuesOf(
      name,
      texts.flatMap((text) => ['--param', `${name}=${text}`]),
    ),
  ).toEqual(values);
});

test('a filter keeps a matching case whole, and a matching variant beside its baseline', () => {
  const names = (text) =>
    plan(['--filter', text]).map(({ variants }) => variants.map(({ name }) => name).join());
  expect(names('size=20')).toEqual(['js,wasm,native']);
  expect(names('native')).toEqual(['js,native', 'js,native']);
});

test.each([
  ['--param size=big', /size=big.*number/],
  ['--param size=', /size=.*number/],
  ['--param size=1,000', /without commas/],
  ['--param warm=1', /true or false/],
  ['--param sise=1', /sise.*size, kind, warm/],
  ['--param toString=1', /toString/],
  ['--filter nothing', /"nothing" matches no/],
  ['--trials 0', /^--trials/],
  ['--trials 1.5', /^--trials/],
  ['--threshold -1', /^--threshold/],
  ['--confidence 100', /^--confidence/],
  ['--total-budget soon', /^--total-budget.*soon/],
  ['--timeout Infinity', /^--timeout/],
  ['--seed -1', /^--seed/],
  ['--wasm-tier fast', /^--wasm-tier.*liftoff/],
])('%s is refused by name', (line, message) => {
  expect(() => plan(line.split(' '))).toThrow(UsageError);
  expect(() => plan(line.split(' '))).toThrow(message);
});

test('a grid too large to run is refused before it is built', () => {
  const values = Array.from({ length: 1_000 }, (_, index) => index);
  const params = { a: values, b: values, c: values };
  expect(() => plan([], { ...SUITE, params })).toThrow('1,000,000,000 cases');
});

test.each([
  [{ name: '' }, '`name`'],
  [{ variants: {} }, 'at least one variant'],
  [{ variants: { js: 5 } }, '`variants.js`'],
  [{ variants: { js: { setup, nodeOptions: '--jitless' } } }, '`variants.js.nodeOptions`'],
  [{ params: { size: 10 } }, '`params.size`'],
  [{ params: { size: [] } }, 'at least one value'],
  [{ params: { size: [{}] } }, '`params.size.0`'],
  [{ baseline: 'rust' }, '"rust", but the variants are js, wasm, native'],
  [{ parms: {} }, 'no field `parms`'],
])('a suite with %j is refused by field', (change, problem) => {
  expect(describeSuites([{ ...SUITE, ...change }]).problem).toContain(problem);
});
