import { expect, test } from 'vitest';
import { project, SPIN } from '../project.js';

const QUICK = ['.', '--budget', '0.05'];
const suite = (name, fields) => `${SPIN}
const call = () => () => spin(100);
export default { name: '${name}', verify: false, ${fields} };`;

test('suites that share a name are shown with their files, and no other suite is', () => {
  const twins = 'params: { n: [1] }, variants: { native: call, wasm: call }';
  const user = project({
    'a.bench.mjs': suite('sum', twins),
    'b.bench.mjs': suite('sum', twins),
    'c.bench.mjs': suite('other', twins),
  });
  const { stdout, result } = user.measure(QUICK);
  const labels = ['sum n=1 in a.bench.mjs', 'sum n=1 in b.bench.mjs', 'other n=1'];
  const listed = user.twinbench(['run', '.', '--list']).stdout;
  const reported = user.twinbench(['report', 'out.json', '--format', 'table']).stdout;
  for (const text of [stdout, listed, reported])
    expect(text.match(/^\w+ n=1( in \S+)?/gm).sort()).toEqual([...labels].sort());
  expect(stdout).toMatch(/^ +sum in b\.bench\.mjs +\d/m);
  expect(result.backends.map(({ file }) => file)).toEqual([
    'a.bench.mjs',
    'b.bench.mjs',
    undefined,
  ]);
});

test.each([
  ['variants: { plain: call, 64: call }', true],
  ["variants: { '128': call, '64': call }", true],
  ['variants: { call, 64: call }', true],
  ['variants: { 64: call, plain: call }', false],
  ['variants: { 64: call, 128: call }', false],
  ['variants: Object.fromEntries([64, 128].map((n) => [n, call]))', false],
  ["baseline: '64', variants: { plain: call, 64: call }", false],
  ['variants: { x64: call, plain: call }', false],
])('with %s, a warning that 64 became the baseline: %s', (fields, isWarned) => {
  const { stderr } = project({ 'a.bench.mjs': suite('a', fields) }).measure(QUICK);
  expect(/Warning: a\.bench\.mjs: the baseline of "a" is "\w+".*Set `baseline`/.test(stderr)).toBe(
    isWarned,
  );
});
