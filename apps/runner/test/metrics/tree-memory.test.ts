import { expect, test } from 'vitest';
import { highestPeak } from '../../dist/method/metrics/memory.js';
import { TreeMemory } from '../../dist/runtimes/node/tree-memory.js';

/** Each reading is of processes by id, in KiB. The root is 1. */
function treeOf(...readings) {
  let processes = {};
  const files = {
    names: (path) => [path.split('/')[2]],
    text(path) {
      const one = processes[path.split('/')[2]];
      if (!one) return undefined;
      const { now, highest = now, flags = 0, children, shared = 0, faults = 0, ended = 0 } = one;
      return {
        stat: `1 (a) b) S 1 1 1 0 -1 ${flags} ${faults} ${ended} 0`,
        status: `Name:\ta\nVmHWM:\t ${highest} kB\nVmRSS:\t ${now} kB`,
        smaps_rollup: `\nShared_Dirty: ${shared} kB\nPrivate_Dirty: ${now - shared} kB`,
        children,
      }[path.split('/').at(-1)];
    },
  };
  const tree = new TreeMemory(files, 1);
  for (processes of readings) tree.read();
  return tree;
}

const peakOf = (...readings) => treeOf(...readings).peakBytes / 1_024;
const possibleOf = (...readings) => treeOf(...readings).possiblePeakBytes / 1_024;

test('a peak between two readings counts, and one from before the first does not', () => {
  expect(peakOf({ 1: { now: 10, highest: 90 } })).toBe(10);
  expect(peakOf({ 1: { now: 10 } }, { 1: { now: 10, highest: 50 } })).toBe(50);
});

test('processes that live together add up, and peaks at different times do not', () => {
  const root = { now: 10, highest: 50 };
  const earlier = [{ 1: { now: 10 } }, { 1: root }];
  const children = { 1: { ...root, children: '2 3' }, 2: { now: 30 }, 3: { now: 5, highest: 40 } };
  expect(peakOf(...earlier, children, { 1: root })).toBe(80);
});

test('an orphan is still followed', () => {
  const first = { 1: { now: 10, children: '2' }, 2: { now: 1, children: '3' }, 3: { now: 1 } };
  expect(peakOf(first, { 1: { now: 10 }, 3: { now: 70 } })).toBe(80);
});

test("a child that has only forked is not charged for its parent's pages", () => {
  const root = { now: 100, children: '2' };
  expect(peakOf({ 1: root, 2: { now: 103, shared: 100, flags: 0x400040 } })).toBe(103);
  expect(peakOf({ 1: root, 2: { now: 100, flags: 0x40 } })).toBe(100);
});

test('the page faults of an ended child show how much of it was missed', () => {
  const parent = { now: 10, children: '2' };
  const [before, after] = [{ 1: { now: 10 } }, { 1: { now: 10, ended: 100 } }];
  const seen = (child) => [before, { 1: parent, 2: child }, after, after];
  expect([peakOf(before, after), possibleOf(before, after)]).toEqual([10, 410]);
  expect(possibleOf(...seen({ now: 100, faults: 25 }))).toBe(410);
  expect(possibleOf(...seen({ now: 0, faults: 100 }))).toBe(410);
  // It was seen to the end, and had given most of its pages back.
  expect(possibleOf(...seen({ now: 40, faults: 100 }))).toBe(50);
  expect(possibleOf(before, after, { 1: { now: 10, ended: 200 } })).toBe(410);
});

test.each([
  ['seen at once', 0, [64e6, true, 3]],
  ['missed four times', 4, [64e6, true, 5]],
  ['always missed', Infinity, [0, false, 9]],
])(
  'a child that is %s is read until its peak is known, or is owned up to',
  async (_, misses, expected) => {
    let workers = 0;
    const { peak, isSure } = await highestPeak(async () => {
      const unseenBytes = workers++ < misses ? 64e6 : 0;
      return { value: 64e6 - unseenBytes, unseenBytes, hasLostChild: true };
    });
    expect([peak.value, isSure, workers]).toEqual(expected);
  },
);
