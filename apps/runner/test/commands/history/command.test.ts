import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkOf, runAt } from '../../samples/stored.ts';
import { project } from '../project.ts';

function addAndShow(results) {
  const files = Object.fromEntries(results.map((one, at) => [`${at}.json`, JSON.stringify(one)]));
  const user = project(files);
  const added = user.twinbench(['history', 'add', ...Object.keys(files)]);
  return { ...user, added, shown: user.twinbench(['history', 'show', '--json', 'trends.json']) };
}

test('show names the commit range of a step', () => {
  const { shown, read } = addAndShow(
    Array.from({ length: 12 }, (_, at) => runAt(at, at < 7 ? 100 : 150)),
  );
  expect(shown.stdout).toContain('+50.0% slower, 100 ns to 150 ns, in c6..c7');
  expect(JSON.parse(read('trends.json')).series[0].changes).toMatchObject([{ at: 7 }]);
});

test('show gives ten slowdowns of 1% as one', () => {
  const { shown } = addAndShow(Array.from({ length: 10 }, (_, at) => checkOf(at, at + 1, 1.01)));
  expect(shown.stdout).toMatch(/sum: js +c0\.\.c10 +10 +\+10\.5% +\[1\.095, 1\.114\] +slower/);
});

test.each([
  [{ complete: false }, '--allow-incomplete'],
  [{ cases: [] }, 'no time to keep'],
])('one result with %j keeps all of them out', (change, cause) => {
  const { added, shown, path } = addAndShow([runAt(0, 100), runAt(1, 100, change)]);
  expect(added).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect([existsSync(path('twinbench-history.jsonl')), shown.status]).toEqual([false, 2]);
});
