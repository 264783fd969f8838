import { expect, test } from 'vitest';
import { partOf } from '../../../dist/method/profile/parts.js';
import { NativeStacks } from '../../../dist/worker/profile/native.js';

const js = (name, file = 'a.js') => ({ name, kind: 'js', file });
const call = (name) => ({ name, kind: 'native', role: 'entry' });
const inAddon = (atNs) => ({ atNs, frames: [{ name: 'hash', library: '/a.node', offset: 0 }] });
const names = (stacks) => stacks.map((stack) => stack.map(({ name }) => name).join(' > '));

test("V8's name for a call into an addon, which may be another function's, is not shown", () => {
  const natives = new NativeStacks(() => [inAddon(0), { atNs: 9e6, frames: [] }]);
  const stacks = natives.extend([
    { atNs: 0, stack: [js('run'), call('other')] },
    { atNs: 1e6, stack: [js('run'), call('other')] },
    { atNs: 2e6, stack: [js('run'), call('other'), js('callback')] },
    { atNs: 3e6, stack: [js('statSync', 'node:fs'), call('stat')] },
  ]);
  expect(names(stacks)).toEqual([
    'run > (call through Node-API) > hash',
    'run > (call through Node-API)',
    'run > (call through Node-API) > callback',
    'statSync > stat',
  ]);
});

test("without the sampler, an addon is one row of the kernel, and Node's functions keep their names", () => {
  const natives = new NativeStacks('this is not Linux');
  const stacks = natives.extend([
    { atNs: 0, stack: [js('run'), call('other')] },
    { atNs: 1e6, stack: [js('statSync', 'node:fs'), call('stat')] },
  ]);
  expect(names(stacks)).toEqual(['run > (native code)', 'statSync > stat']);
  expect(partOf(stacks[0])).toBe('kernel');
  expect([...natives.notes].join()).toContain('this is not Linux');
});

test('the rest of a call that outlasts the native samples is not taken for the crossing', () => {
  const natives = new NativeStacks(() => [inAddon(0)]);
  const stacks = natives.extend([0, 5e9].map((atNs) => ({ atNs, stack: [call('other')] })));
  expect(stacks.map(partOf)).toEqual(['kernel', 'kernel']);
  expect([...natives.notes].join()).toContain('ran out');
});
