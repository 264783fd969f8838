import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import {
  AWKWARD,
  AWKWARD_RUN,
  CHECK,
  checked,
  checkOf,
  RUN,
  render,
  resultOf,
} from '../../samples/results.js';

/** The parser is strict: it throws at whatever XML 1.0 forbids. */
async function tree(result) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { tag: name, ...attributes, children: [] };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => open.pop());
  parser.write(await render('junit', result)).close();
  return open[0].children[0];
}

const testsOf = (root) => root.children.flatMap(({ children }) => children);
const verdicts = (root) => testsOf(root).map(({ name, children }) => `${name} ${children[0].tag}`);

test('in a run, a crash is an error and a slower variant passes', async () => {
  const root = await tree(RUN);
  expect(root).toMatchObject({
    tag: 'testsuites',
    tests: '4',
    failures: '0',
    errors: '1',
    time: '6.000',
  });
  expect(root.children).toMatchObject([
    { name: 'sum', skipped: '1', timestamp: '2026-01-02T03:04:05' },
  ]);
  expect(testsOf(root).map(({ children, time }) => [children[0].tag, time])).toEqual([
    ['system-out', '3.000'],
    ['system-out', '3.000'],
    ['skipped', undefined],
    ['error', undefined],
  ]);
});

test('in a check, regressions and changed outputs fail', async () => {
  const root = await tree(CHECK);
  expect(verdicts(root)).toEqual([
    'sum/steady system-out',
    'sum/worse failure',
    'sum/added skipped',
    'sum/wrong failure',
    'sum/worst failure',
    'sum/fluke system-out',
  ]);
  expect(testsOf(root)[4].children[0].message).toBe(
    '150 ns a call, 1.500 [1.485, 1.515] times the base: regression',
  );
});

test('an empty or unfinished run is not green', async () => {
  expect(verdicts(await tree(resultOf([])))).toEqual(['the run is complete error']);
  expect(verdicts(await tree({ ...RUN, complete: false })).at(-1)).toBe(
    'the run is complete error',
  );
});

test('a check that compared nothing is not green, but an empty shard is no error', async () => {
  expect(verdicts(await tree(checkOf([checked('added', 'new')])))).toEqual([
    'sum/added skipped',
    'the run is complete error',
  ]);
  const shard = { index: 3, count: 3, plan: 'p' };
  expect(verdicts(await tree(checkOf([], { shard })))).toEqual(['the run is complete skipped']);
});

test("users' text stays text", async () => {
  const root = await tree(AWKWARD_RUN);
  expect(new Set(testsOf(root).map(({ name }) => name)).size).toBe(2 * AWKWARD.length);
  expect(testsOf(root)[1].children).toEqual([
    { tag: 'error', type: 'error', message: AWKWARD[0], children: [] },
  ]);
  expect(root.children[6].name).toBe(AWKWARD[6]);
});
