import { readSync } from 'node:fs';

/** Gives fewer bytes than asked for, or none, where there are no more to read. */
export type ReadBytes = (position: number, length: number) => Buffer;

// A corrupt file may claim any length.
const MAX_READ_BYTES = 2 ** 28;

export function readerOf(descriptor: number): ReadBytes {
  return (position, length) => {
    try {
      if (position < 0 || length > MAX_READ_BYTES) return Buffer.alloc(0);
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
    } catch {
      return Buffer.alloc(0);
    }
  };
}

/** Reads DWARF's little-endian numbers in turn. Throws a RangeError at the end of the bytes. */
export class Cursor {
  at = 0;

  constructor(
    readonly bytes: Buffer,
    /** Where the bytes lie in memory. */
    readonly address = 0,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  unsigned(size: number): number {
    this.at += size;
    if (size === 8) return Number(this.bytes.readBigUInt64LE(this.at - 8));
    return this.bytes.readUIntLE(this.at - size, size);
  }

  signed(size: number): number {
    this.at += size;
    if (size === 8) return Number(this.bytes.readBigInt64LE(this.at - 8));
    return this.bytes.readIntLE(this.at - size, size);
  }

  uleb(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.unsigned(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sleb(): number {
    const start = this.at;
    const value = this.uleb();
    return this.bytes.readUInt8(this.at - 1) & 64 ? value - 128 ** (this.at - start) : value;
  }

  /** Bytes that follow their length. */
  block(): Buffer {
    const length = this.uleb();
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  /** `encoding` is a DW_EH_PE value: a format, and whether it counts from its own address. */
  pointer(encoding: number): number {
    const base = (encoding & 0x70) === 0x10 ? this.address + this.at : 0;
    const isSigned = encoding & 8;
    const format = encoding & 7;
    if (format === 1) return base + (isSigned ? this.sleb() : this.uleb());
    if (format > 4) throw new RangeError(`Unknown pointer encoding ${encoding}.`);
    const size = format === 0 ? 8 : 2 ** (format - 1);
    return base + (isSigned ? this.signed(size) : this.unsigned(size));
  }
}
