import { Cursor, type ReadBytes } from './bytes.js';

/** DWARF's common information entry: what many functions' entries share. */
export interface Cie {
  codeAlignment: number;
  dataAlignment: number;
  returnRegister: number;
  pointerEncoding: number;
  isAugmented: boolean;
  instructions: Buffer;
}

/** DWARF's frame description entry: how to unwind one function. */
export interface Fde {
  start: number;
  end: number;
  cie: Cie;
  instructions: Buffer;
}

// Version 1; a 4-byte pointer; a 4-byte count; 4-byte offsets from the header. All linkers use it.
const USUAL_HEADER = 0x3b031b01;

/** The unwind tables that C++ exceptions use, and that `strip` therefore keeps. */
export class EhFrame {
  /** Sorted pairs of offsets: a function, and its entry. */
  private readonly table: Buffer;
  private readonly cies = new Map<number, Cie>();
  private readonly fdes = new Map<number, Fde>();

  constructor(
    private readonly memory: ReadBytes,
    private readonly headerAddress: number,
  ) {
    const header = memory(headerAddress, 12);
    const isUsual = header.length === 12 && header.readUInt32LE(0) === USUAL_HEADER;
    this.table = memory(headerAddress + 12, isUsual ? 8 * header.readUInt32LE(8) : 0);
  }

  /** Throws a RangeError if the entry is corrupt. */
  find(pc: number): Fde | undefined {
    let [low, high] = [0, this.table.length >>> 3];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.headerAddress + this.table.readInt32LE(8 * middle) <= pc) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return undefined;
    const address = this.headerAddress + this.table.readInt32LE(8 * low - 4);
    const fde = this.fdes.get(address) ?? this.readFde(address);
    this.fdes.set(address, fde);
    return pc >= fde.start && pc < fde.end ? fde : undefined;
  }

  private entry(address: number): Cursor {
    return new Cursor(
      this.memory(address + 4, this.memory(address, 4).readUInt32LE()),
      address + 4,
    );
  }

  private readFde(address: number): Fde {
    const entry = this.entry(address);
    const cieAddress = entry.address - entry.unsigned(4);
    const cie = this.cies.get(cieAddress) ?? this.readCie(cieAddress);
    this.cies.set(cieAddress, cie);
    const start = entry.pointer(cie.pointerEncoding);
    const end = start + entry.pointer(cie.pointerEncoding & 15);
    if (cie.isAugmented) entry.block();
    return { start, end, cie, instructions: entry.bytes.subarray(entry.at) };
  }

  private readCie(address: number): Cie {
    const entry = this.entry(address);
    entry.at = 4;
    const version = entry.unsigned(1);
    let augmentation = '';
    for (let letter = entry.unsigned(1); letter; letter = entry.unsigned(1)) {
      augmentation += String.fromCharCode(letter);
    }
    const codeAlignment = entry.uleb();
    const dataAlignment = entry.sleb();
    const returnRegister = version === 1 ? entry.unsigned(1) : entry.uleb();
    const isAugmented = augmentation.startsWith('z');
    let pointerEncoding = 0;
    if (isAugmented) {
      const data = new Cursor(entry.block());
      for (const letter of augmentation) {
        if (letter === 'R') pointerEncoding = data.unsigned(1);
        else if (letter === 'P') data.pointer(data.unsigned(1));
        else if (letter === 'L') data.unsigned(1);
      }
    }
    const instructions = entry.bytes.subarray(entry.at);
    return {
      codeAlignment,
      dataAlignment,
      returnRegister,
      pointerEncoding,
      isAugmented,
      instructions,
    };
  }
}
