import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text as readAll } from 'node:stream/consumers';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { FORMATS } from '../../../dist/report/formats/registry.js';
import {
  AWKWARD_RUN,
  CHECK,
  checkOf,
  OUTLINE,
  RUN,
  render,
  resultOf,
  timed,
} from '../../samples/results.js';
import { caseOf } from '../../samples/variants.js';
import { BIN, project } from '../project.js';

const TEXT_FORMATS = Object.keys(FORMATS).filter((name) => name !== 'html');

test.for(TEXT_FORMATS)(
  '%s renders every kind of result, and nothing that a terminal obeys',
  async (format) => {
    const results = [
      RUN,
      CHECK,
      AWKWARD_RUN,
      OUTLINE,
      resultOf([]),
      checkOf([]),
      { ...RUN, complete: false },
    ];
    for (const result of results) {
      const text = await render(format, result);
      expect(text).toMatch(/\n$/);
      expect(text).not.toMatch(/undefined|NaN|null|Infinity|\s0 (ns|trials)|\[object/);
      expect(text.replace(/\r?\n|\t/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  },
);

test("wide characters keep a table's columns in line", async () => {
  const names = [
    'plain',
    '表計算',
    'ｆｕｌｌ',
    '🚀',
    '🫠',
    '👩‍👩‍👧',
    '🇯🇵',
    '❤️',
    'e\u0301',
    'क्षि',
    '⚡',
  ];
  const table = await render('table', resultOf([caseOf(names.map((name) => timed(name, [100])))]));
  const ends = table
    .split('\n')
    .filter((line) => line.includes('M/s'))
    .map((line) => stringWidth(line.split('M/s')[0]));
  expect(ends).toEqual(names.map(() => ends[0]));
});

test('--out writes the file and its folder, without colour, and warns of an unfinished run', () => {
  const { twinbench, read } = project({ 'r.json': JSON.stringify({ ...RUN, complete: false }) });
  const run = twinbench(['report', 'r.json', '--out', 'new/r.txt'], {
    FORCE_COLOR: '1',
    NO_COLOR: undefined,
  });
  expect(run).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('stopped early'),
  });
  expect(read('new/r.txt')).toMatch(/^sum size=1000 {2}\(3 trials\)\n/);
});

test.for([
  [['--out', './r.json'], 'it is the result itself'],
  [['--out', '.'], 'it is not a file name'],
  [['--format', 'xml'], 'Allowed choices are'],
])('%j exits 2 and keeps the result', ([args, reason]) => {
  const { twinbench, read } = project({ 'r.json': JSON.stringify(RUN) });
  expect(twinbench(['report', 'r.json', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
  expect(JSON.parse(read('r.json')).format).toBe(1);
});

test('a large report passes whole through a pipe, and a reader may leave early', async () => {
  const large = resultOf(
    Array.from({ length: 1_000 }, (_, size) => caseOf([timed('js', [1, 2, 3])], { size })),
  );
  const { dir } = project({ 'r.json': JSON.stringify(large) });
  const start = () =>
    spawn(
      process.execPath,
      [BIN, 'report', 'r.json', '--format', 'google-benchmark', '--out', '/dev/stdout'],
      {
        cwd: dir,
      },
    );
  expect(JSON.parse(await readAll(start().stdout)).benchmarks).toHaveLength(6_000);

  const child = start();
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([readAll(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
