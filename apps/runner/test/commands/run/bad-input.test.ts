import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../project.js';

const FILES = {
  'good.bench.mjs': `export default ${ONE_SUITE};`,
  'none.bench.mjs': 'export const other = 1;',
  'syntax.bench.ts': 'const a = 1;\nconst b: = ;',
  'syntax.bench.mjs': 'const a = 1;\nconst b = ;',
  'syntax.bench.cjs': 'const a = 1;\nconst b = ;',
  'empty/notes.txt': '',
};

test.each([
  ['missing.bench.ts', /missing\.bench\.ts: no such file/],
  ['empty', /empty holds no suite file/],
  ['empty/notes.txt', /notes\.txt is not a suite file/],
  ['none.bench.mjs', /none\.bench\.mjs: it exports no suite/],
  ['syntax.bench.ts', /syntax error at syntax\.bench\.ts:2:/],
  ['syntax.bench.mjs', /syntax error at syntax\.bench\.mjs:2:/],
  ['syntax.bench.cjs', /syntax error at syntax\.bench\.cjs:2:/],
  ['good.bench.mjs --trails 3', /--trails/],
  ['good.bench.mjs --trials many', /--trials .*many/],
  ['good.bench.mjs --param size', /name=value/],
  ['good.bench.mjs --json empty', /Cannot write empty/],
])('run %s exits 2 and names the cause, with no stack trace', (line, cause) => {
  const { status, stdout, stderr } = project(FILES).twinbench(['run', ...line.split(' ')]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout]).toEqual([2, '']);
});

test('a file that throws on import fails alone, with exit 3', () => {
  const user = project({
    'a.bench.mjs': "throw new Error('no data');",
    'b.bench.mjs': FILES['good.bench.mjs'],
  });
  const { status, failures, variants } = user.measure();
  expect(failures).toEqual([expect.stringMatching(/no data \(a\.bench\.mjs:1:/)]);
  expect([status, variants.a.status]).toEqual([3, 'ok']);
});

test('--list shows the cases, and neither sets up nor saves', () => {
  const user = project({
    'a.bench.mjs':
      "export default { name: 's', params: { n: [1, 2] }, variants: { a: () => process.exit(1) } };",
  });
  expect(user.twinbench(['run', '.', '--list'])).toMatchObject({
    status: 0,
    stdout: 's n=1\n  a\ns n=2\n  a\n',
  });
  expect(existsSync(user.path('.twinbench'))).toBe(false);
});
