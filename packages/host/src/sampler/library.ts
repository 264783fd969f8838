import { closeSync, openSync } from 'node:fs';
import type { CodeSegment } from '../addon.js';
import { demangle } from '../demangle/demangle.js';
import { type ReadBytes, readerOf } from './bytes.js';
import { EhFrame, type Fde } from './eh-frame.js';
import { type FrameRules, rulesAt } from './frame-rules.js';
import { type FunctionSymbol, findSymbols } from './symbols.js';
import type { NativeFrame } from './types.js';

/** One instruction. Its frame is final once `nameFrames` has run. */
export interface Place {
  rules: FrameRules | undefined;
  frame: NativeFrame;
}

// How /proc/self/maps marks a file that was removed or replaced after it was loaded.
const DELETED = / \(deleted\)$/;

/** A loaded ELF file's code. Unwind tables come from memory, and only names from the file. */
export class Library {
  private readonly ehFrame: EhFrame;
  private readonly places = new Map<number, Place>();
  private readonly holdsV8: boolean;

  constructor(
    private readonly segment: CodeSegment,
    private readonly mappedPath: string,
    private readonly memory: ReadBytes,
    private readonly addressOf: (symbol: string) => number,
  ) {
    this.ehFrame = new EhFrame(memory, segment.ehFrameHdr);
    const v8 = addressOf('_ZN2v87Isolate10GetCurrentEv');
    this.holdsV8 = v8 >= segment.start && v8 < segment.end;
  }

  locate(pc: number): Place | undefined {
    const fde = this.fdeAt(pc);
    // V8's builtins are the code in its file that has no unwind tables.
    if (!fde && this.holdsV8) return undefined;
    const { bias, start } = this.segment;
    const library = this.mappedPath.replace(DELETED, '');
    const frame = { name: undefined, library, offset: (fde?.start ?? start) - bias };
    const place = { rules: fde && unlessCorrupt(() => rulesAt(fde, pc)), frame };
    this.places.set(pc - bias, place);
    return place;
  }

  nameFrames(): void {
    const symbols = this.symbols();
    const frames = new Map<number, NativeFrame>();
    for (const [address, place] of this.places) {
      const symbol = symbols.get(address);
      const offset = symbol?.start ?? place.frame.offset;
      // Compilers add suffixes such as ".cold" and ".isra.0" to a function's parts and copies.
      const name = (): string | undefined =>
        symbol &&
        demangle(symbol.name).replace(/(\.(cold|part|isra|constprop|lto_priv|llvm|\d+))+$/, '');
      place.frame = frames.get(offset) ?? { ...place.frame, name: name(), offset };
      frames.set(offset, place.frame);
    }
  }

  private fdeAt(pc: number): Fde | undefined {
    return unlessCorrupt(() => this.ehFrame.find(pc));
  }

  private symbols(): Map<number, FunctionSymbol> {
    const { bias, libraryStart } = this.segment;
    const addresses = [...this.places.keys()].sort((a, b) => a - b);
    const find = (file: ReadBytes): Map<number, FunctionSymbol> =>
      findSymbols(file, addresses, (name) => {
        const fde = this.fdeAt(this.addressOf(name));
        return fde && { start: fde.start - bias, end: fde.end - bias };
      });
    if (this.mappedPath === '[vdso]') {
      return find((position, length) => this.memory(libraryStart + position, length));
    }
    let descriptor: number;
    try {
      // With its mark, a deleted file's path does not open the file that took its place.
      descriptor = openSync(this.mappedPath, 'r');
    } catch {
      return new Map();
    }
    try {
      return find(readerOf(descriptor));
    } finally {
      closeSync(descriptor);
    }
  }
}

function unlessCorrupt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
