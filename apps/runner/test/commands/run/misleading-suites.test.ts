import { expect, test } from 'vitest';
import { ONE_SUITE, project, SPIN } from '../project.js';

const codes = (variant) => variant.warnings.map(({ code }) => code);

test('objects with private state are compared by what they hold', () => {
  const pairs = {
    url: (text) => `({ at: new URL('https://${text}.example/') })`,
    search: (text) => `new Map([[1, new URLSearchParams('q=${text}')]])`,
    iterator: (text) => `['${text}'].values()`,
  };
  const suites = Object.entries(pairs).map(
    ([name, make]) => `{ name: '${name}', variants: {
      a: () => () => ${make('a')}, same: () => () => ${make('a')}, other: () => () => ${make('b')} } }`,
  );
  const { result } = project({ 'a.bench.mjs': `export default [${suites}];` }).measure();
  expect(result.cases.map(({ variants }) => variants.map(({ status }) => status))).toEqual(
    suites.map(() => ['ok', 'ok', 'mismatch']),
  );
});

test('`expect` still holds when variants are not compared with each other', () => {
  const { variants } = project({
    'a.bench.mjs': `export default { name: 's', verify: false, expect: () => 1, variants: { wrong: () => () => 2 } };`,
  }).measure();
  expect(variants.wrong.status).toBe('mismatch');
});

test('a slow call that allocates nothing is charged no heap bytes', () => {
  const { variants } = project({
    'a.bench.mjs': `${SPIN} export default { name: 's', variants: { slow: () => () => spin(200_000) } };`,
  }).measure();
  expect(variants.slow.heapBytesPerCall).toBe(0);
});

test.each([
  ['', [], 'exports no suite'],
  [Buffer.from(`export default ${ONE_SUITE}; // café`, 'latin1'), [], 'not UTF-8'],
  [`export default ${ONE_SUITE};`, ['--json', 'a.bench.js'], 'for code, not JSON'],
])('bad input %# is named, and the file is left alone', (source, args, cause) => {
  const user = project({ 'a.bench.js': source });
  const before = user.read('a.bench.js');
  const { status, stderr } = user.twinbench(['run', '.', ...args]);
  expect(stderr).toContain(cause);
  expect(status).toBe(2);
  expect(user.read('a.bench.js')).toBe(before);
});

test('a short call after a long reset gets no verdict', () => {
  const { variants } = project({
    'a.bench.mjs': `${SPIN} export default { name: 's', verify: false, variants: {
      warm: () => () => spin(20),
      reset: () => ({ beforeEach: () => spin(40_000), run: () => spin(20) }),
    } };`,
  }).measure();
  // On a busy machine the call itself may come out too slow to count as short.
  const isShort = variants.reset.nsPerCall <= 3_000;
  expect(codes(variants.reset).includes('cold')).toBe(isShort);
  expect(variants.reset.hint.includes('Mend the warning on "reset"')).toBe(isShort);
});
