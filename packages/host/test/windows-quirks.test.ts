import { holdProcessTree } from '@twinbench/host';
import { expect, onTestFinished, test } from 'vitest';
import { isSameFile } from '../dist/lock/same-file.js';

test.each([
  ['win32', true],
  ['linux', false],
])('on %s, a file whose volume has two numbers is itself: %s', (pretended, expected) => {
  const { platform } = process;
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  Object.defineProperty(process, 'platform', { value: pretended });
  const open = { ino: 7n, dev: 0x1234n };
  expect(isSameFile({ ino: 7n, dev: 0n }, open)).toBe(expected);
  expect(isSameFile(open, open)).toBe(true);
  expect(isSameFile({ ...open, ino: 8n }, open)).toBe(false);
  expect(isSameFile(undefined, open)).toBe(false);
});

test.each([0, -1, 1.5, 2 ** 32, '7', undefined])('%s is no child to hold', (pid) => {
  expect(() => holdProcessTree(pid)).toThrow('Give the id of a child process');
});

test.skipIf(process.platform === 'win32')('only Windows holds a process tree', () => {
  expect(holdProcessTree(process.pid)).toBeUndefined();
});
