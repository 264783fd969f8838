import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Library } from '../../dist/sampler/library.js';
import { STACK_POINTER, unwind } from '../../dist/sampler/unwind.js';

const CODE = 0x1000;
const int32 = (value) => [...new Uint8Array(Int32Array.of(value).buffer)];

// One function of 256 bytes, whose return address is at the top of the stack.
const TABLES = [
  ...[1, 0x1b, 3, 0x3b, ...int32(16), ...int32(1), ...int32(CODE), ...int32(42)],
  ...[...int32(18), ...int32(0), 1, ...Buffer.from('zR\0'), 1, 0x78, 16, 1, 3],
  ...[0x0c, STACK_POINTER, 8, 0x90, 1],
  ...[...int32(29), ...int32(26), ...int32(CODE), ...int32(256), 0, ...Array(16).fill(0)],
];

function stackWith(tables) {
  const memory = (at, length) => Buffer.from(tables).subarray(at, at + length);
  const segment = { start: CODE, end: 2 * CODE, libraryStart: 0, bias: 0, ehFrameHdr: 0 };
  const library = new Library(segment, 'addon.node', memory, () => 0);
  const stackWord = (address) => (address < 16 ? CODE + 9 : 0);
  const snapshot = { pc: CODE, registers: Array(32).fill(0), stackWord };
  return unwind(snapshot, (pc) => library.locate(pc));
}

test('corrupt unwind tables still give the innermost frame, and a stack that ends', () => {
  expect(stackWith(TABLES)).toHaveLength(3);
  const edit = fc.tuple(fc.nat(TABLES.length - 1), fc.oneof(fc.nat(0x17), fc.nat(255)));
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const { length } = stackWith(Object.assign([...TABLES], Object.fromEntries(edits)));
      expect(length).toBeGreaterThan(0);
      expect(length).toBeLessThanOrEqual(256);
    }),
    { numRuns: 3000 },
  );
});
