import { expect, test } from 'vitest';
import { TreeMemory } from '../../dist/runtimes/node/tree-memory.js';

/** Each reading is of processes by id, in KiB. The root is 1. */
function peakOf(...readings) {
  let processes = {};
  const files = {
    names: (path) => [path.split('/')[2]],
    text(path) {
      const one = processes[path.split('/')[2]];
      if (!one) return undefined;
      const { now, highest = now, flags = 0, children, shared = 0 } = one;
      return {
        stat: `1 (a) b) S 1 1 1 0 -1 ${flags} 0`,
        status: `Name:\ta\nVmHWM:\t ${highest} kB\nVmRSS:\t ${now} kB`,
        smaps_rollup: `\nShared_Dirty: ${shared} kB\nPrivate_Dirty: ${now - shared} kB`,
        children,
      }[path.split('/').at(-1)];
    },
  };
  const tree = new TreeMemory(files, 1);
  for (processes of readings) tree.read();
  return tree.peakBytes / 1_024;
}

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
