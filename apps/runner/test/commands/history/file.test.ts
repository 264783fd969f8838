import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { lockFile } from '@twinbench/host';
import { expect, test } from 'vitest';
import { appendRecords } from '../../../dist/commands/history/append.js';
import { recordsOf } from '../../../dist/commands/history/record.js';
import { readTrends } from '../../../dist/commands/history/show.js';
import {
  FORMAT_1,
  fixturePath,
  resultOf,
  runAt,
  SAVED_FORMS,
  timed,
} from '../../samples/stored.ts';
import { caseOf } from '../../samples/variants.ts';
import { BIN, project } from '../project.ts';

const FILE = 'twinbench-history.jsonl';
const record = (index) => recordsOf(runAt(index, 100 + index), new Date(0))[0];
const line = (index) => `${JSON.stringify(record(index))}\n`;
const historyOf = (content) => project({ [FILE]: content }).path(FILE);
const add = (path, index) => appendRecords(path, [record(index)], () => {});
const timesIn = (path) => readTrends(path).series[0].nsPerCall;

test('a history that the first release wrote opens, and knows its results again', () => {
  const { twinbench, path } = project({
    [FILE]: readFileSync(fixturePath('history-1.jsonl')),
    'same.json': SAVED_FORMS["by PowerShell's >"](JSON.stringify(JSON.parse(FORMAT_1))),
  });
  expect(twinbench(['history', 'add', 'same.json']).stdout).toContain('is already in');
  expect(readFileSync(path(FILE))).toEqual(readFileSync(fixturePath('history-1.jsonl')));
  const { status, stdout, stderr } = twinbench(['history', 'show']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/sum size=1000: reduce +1 +16\.0 µs/);
});

test('twenty writers at once lose nothing, and store a repeated result once', async () => {
  const results = Array.from({ length: 20 }, (_, at) => [
    `${at}.json`,
    JSON.stringify(runAt(at, 100)),
  ]);
  const { dir, read } = project({ ...Object.fromEntries(results), 'all.json': FORMAT_1 });
  const exits = results.map(([name]) =>
    once(spawn(process.execPath, [BIN, 'history', 'add', name, 'all.json'], { cwd: dir }), 'exit'),
  );
  expect((await Promise.all(exits)).map(([code]) => code)).toEqual(Array(20).fill(0));
  const ids = read(FILE)
    .trimEnd()
    .split('\n')
    .map((text) => JSON.parse(text).id);
  expect([ids.length, new Set(ids).size]).toEqual([21, 21]);
});

test('a writer waits for the lock, and then sees what its holder wrote', async () => {
  const path = historyOf('');
  const lock = await lockFile(path, { start: 2 ** 50, length: 1 });
  let adding: Promise<unknown> | undefined;
  await new Promise((onNotice) => {
    adding = appendRecords(path, [record(0)], onNotice);
  });
  writeFileSync(path, line(0));
  lock.release();
  expect(await adding).toEqual([]);
});

test('a writer that is killed halfway through its line frees the lock, and loses only that line', async () => {
  const { twinbench, path, read } = project({
    [FILE]: line(0),
    '1.json': JSON.stringify(runAt(1, 101)),
    'die.cjs': `const fs = require('node:fs');
      fs.writeFileSync = (fd, bytes) => {
        fs.writeSync(fd, bytes, 0, bytes.length >> 1);
        process.kill(process.pid, 'SIGKILL');
      };`,
  });
  twinbench(['history', 'add', '1.json'], { NODE_OPTIONS: '--require ./die.cjs' });
  expect(read(FILE)).toMatch(/\n\{"history":[^\n]+$/);
  await add(path(FILE), 2);
  expect(timesIn(path(FILE))).toEqual([100, 102]);
  await add(path(FILE), 1);
  expect(timesIn(path(FILE))).toEqual([100, 101, 102]);
});

test('a line cut at any byte costs no finished record, and its own can be added again', async () => {
  const path = historyOf('');
  for (const cut of [1, 5, 30, 60, line(1).length - 2, line(1).length - 1]) {
    for (const before of ['', line(0)]) {
      writeFileSync(path, before + line(1).slice(0, cut));
      await add(path, 2);
      await add(path, 1);
      expect(timesIn(path)).toEqual(before ? [100, 101, 102] : [101, 102]);
    }
  }
});

test.each(Object.entries(SAVED_FORMS))(
  'a history saved %s is read and added to',
  async (_, save) => {
    const path = historyOf(save(line(0) + line(1).trimEnd()));
    expect(await add(path, 0)).toEqual([]);
    await add(path, 2);
    expect([timesIn(path), readTrends(path).notices]).toEqual([[100, 101, 102], []]);
  },
);

test.each([
  ['repeated and reordered lines', line(1) + line(0) + line(1), undefined],
  ['two records on a line', line(0).trimEnd() + line(1), undefined],
  ['a torn last line', line(0) + line(1) + line(2).slice(0, 99), /1 line .* line 3: truncated/],
  ['a bad time', line(0) + line(2).replace(':102', ':null') + line(1), /line 2: .*damaged/],
  [
    'a line in Latin-1',
    Buffer.from(line(0) + line(1) + line(2).replace('sum', 'é'), 'latin1'),
    /encoding/,
  ],
  ['a newer format', `${line(0)}{"history":2}\n${line(1)}`, /newer format.*Upgrade/],
  [
    'conflict markers',
    `<<<<<<< HEAD\n${line(0)}=======\n${line(1)}>>>>>>> b\n`,
    /3 lines.*conflict/,
  ],
])('a history with %s gives its valid records', (_, content, notice) => {
  const { series, notices } = readTrends(historyOf(content));
  expect(series[0].nsPerCall).toEqual([100, 101]);
  expect(notices).toEqual(notice ? [expect.stringMatching(notice)] : []);
});

test('a file that is no history is neither shown nor added to', async () => {
  const path = historyOf(FORMAT_1);
  expect(() => readTrends(path)).toThrow(/not a twinbench history/);
  await expect(add(path, 0)).rejects.toThrow(/not a twinbench history/);
  expect(readFileSync(path, 'utf8')).toBe(FORMAT_1);
  expect(() => readTrends(historyOf('{"history":2}\n'))).toThrow(/newer format/);
  expect(() => readTrends(`${path}.none`)).toThrow(/There is no history/);
  expect(() => readTrends(historyOf(line(0)), { filter: 'x' })).toThrow(/matches no case/);
});

test('names that mean something to JavaScript are only names', async () => {
  const path = historyOf('');
  const result = resultOf([
    caseOf([timed('__proto__', [5])], {}, 'constructor'),
    caseOf([timed('\ufffd', [6])]),
  ]);
  await appendRecords(path, recordsOf(result, new Date(0)), () => {});
  expect(readTrends(path).series).toMatchObject([
    { case: 'constructor', variant: '__proto__', nsPerCall: [5] },
    { variant: '\ufffd' },
  ]);
});

test('two branches that each add a run merge in git without a conflict', async () => {
  const { dir, path } = project({ '.gitattributes': '*.png binary' });
  const file = path('my [runs].jsonl');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  const git = (...args) =>
    execFileSync('git', [...identity, '-c', 'commit.gpgsign=false', ...args], {
      cwd: dir,
      stdio: 'pipe',
    });
  const commitRun = async (index) => {
    await add(file, index);
    git('add', '.');
    git('commit', '-m', `Run ${index}`);
  };
  git('init', '-b', 'main');
  await commitRun(0);
  git('checkout', '-b', 'side');
  await commitRun(1);
  git('checkout', 'main');
  await commitRun(2);
  git('merge', '--no-edit', 'side');
  expect([timesIn(file), readTrends(file).notices]).toEqual([[100, 101, 102], []]);
  expect(readFileSync(path('.gitattributes'), 'utf8').match(/union/g)).toHaveLength(1);
});
