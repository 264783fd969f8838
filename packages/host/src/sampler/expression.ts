import { Cursor } from './bytes.js';

const BINARY: Record<number, (a: number, b: number) => number> = {
  26: (a, b) => (Number.isInteger(a + b) ? Number(BigInt(a) & BigInt(b)) : Number.NaN), // and
  28: (a, b) => a - b, // minus
  30: (a, b) => a * b, // mul
  34: (a, b) => a + b, // plus
  36: (a, b) => a * 2 ** b, // shl
  42: (a, b) => Number(a >= b), // ge
};

/**
 * The DWARF expressions that unwind tables use: for linkers' stubs, realigned stacks and assembly
 * code. Any other gives NaN.
 */
export function evaluate(
  expression: Buffer,
  stack: number[],
  registers: number[],
  stackWord: (address: number) => number,
): number {
  const code = new Cursor(expression);
  const pop = (): number => stack.pop() ?? Number.NaN;
  try {
    while (!code.done) {
      const op = code.unsigned(1);
      const binary = BINARY[op];
      if (binary) {
        const right = pop();
        stack.push(binary(pop(), right));
      } else if (op === 0x06) stack.push(stackWord(pop()));
      else if (op >= 0x08 && op <= 0x0f) {
        const size = 2 ** ((op - 0x08) >> 1);
        stack.push(op & 1 ? code.signed(size) : code.unsigned(size));
      } else if (op === 0x13) pop();
      else if (op === 0x23) stack.push(pop() + code.uleb());
      else if (op >= 0x30 && op < 0x50) stack.push(op - 0x30);
      else if (op >= 0x70 && op < 0x90) {
        stack.push((registers[op - 0x70] ?? Number.NaN) + code.sleb());
      } else return Number.NaN;
    }
  } catch {
    return Number.NaN;
  }
  return pop();
}
