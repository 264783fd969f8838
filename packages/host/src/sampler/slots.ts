// The layout of `Slot` in native/sampler/handler.hpp.
export const SLOT_BYTES = 65_536;
const REGISTERS_AT = 40;
const REGISTERS = 32;
const STACK_AT = REGISTERS_AT + 8 * REGISTERS;

/** A thread at one instant. */
export interface Snapshot {
  atNs: number;
  cpuNs: number;
  /** 0 in code that V8 made. */
  pc: number;
  /** By DWARF number. */
  registers: number[];
  /** NaN outside the part that was copied. */
  stackWord(address: number): number;
}

export function readSlot(slots: DataView, index: number): Snapshot {
  const at = index * SLOT_BYTES;
  // Only addresses matter, and they have 48 bits. On arm64 the rest may hold a signature.
  const word = (offset: number): number =>
    slots.getUint32(at + offset, true) + slots.getUint16(at + offset + 4, true) * 2 ** 32;
  const [pc, stackStart, stackBytes] = [word(16), word(24), word(32)];
  const registers: number[] = [];
  for (let i = 0; pc && i < REGISTERS; i++) registers.push(word(REGISTERS_AT + 8 * i));
  return {
    atNs: slots.getFloat64(at, true),
    cpuNs: slots.getFloat64(at + 8, true),
    pc,
    registers,
    stackWord(address: number): number {
      const offset = address - stackStart;
      return offset >= 0 && offset + 8 <= stackBytes ? word(STACK_AT + offset) : Number.NaN;
    },
  };
}
