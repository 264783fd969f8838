import type { ReadBytes } from './bytes.js';

export interface FunctionSymbol {
  name: string;
  start: number;
}

interface Section {
  nameOffset: number;
  address: number;
  type: number;
  offset: number;
  bytes: number;
  link: number;
}

const ELF_MAGIC = 0x464c457f;
const SECTION_BYTES = 64;
const SYMBOL_BYTES = 24;
const SHT_SYMTAB = 2;
const SHT_DYNSYM = 11;
const STT_FUNC = 2;
const STT_GNU_IFUNC = 10;
// libc's old names for memcmp, strchr and strrchr, which would win by being shorter.
const OLD_ALIASES = new Set(['bcmp', 'index', 'rindex']);

/**
 * Finds the function around each of `addresses`, which are sorted and count as in the file. Node
 * has over 100,000 symbols, so this makes one pass and reads only the names that it needs.
 *
 * libc picks its `memcpy` and the like for the CPU at load time, and they have no symbols of their
 * own. `resolve` gives the range of the one that it picked.
 */
export function findSymbols(
  file: ReadBytes,
  addresses: number[],
  resolve: (name: string) => { start: number; end: number } | undefined,
): Map<number, FunctionSymbol> {
  const found = new Map<number, FunctionSymbol>();
  const header = view(file(0, 64));
  if (header.byteLength < 64 || header.getUint32(0, true) !== ELF_MAGIC) return found;
  const sections = readSections(file, header);
  const table =
    sections.find(({ type }) => type === SHT_SYMTAB) ??
    sections.find(({ type }) => type === SHT_DYNSYM);
  const strings = table && sections[table.link];
  if (!table || !strings) return found;

  const symbols = view(file(table.offset, table.bytes));
  const nameAt = (at: number): string =>
    readString(file, strings.offset + symbols.getUint32(at, true));
  const claim = (start: number, end: number, at: number): void => {
    let name: string | undefined;
    for (let i = firstAtLeast(addresses, start); (addresses[i] ?? end) < end; i++) {
      name ??= nameAt(at);
      const address = addresses[i] as number;
      const rival = found.get(address);
      if (name && (!rival || isPlainer(name, rival.name))) found.set(address, { name, start });
    }
  };
  for (let at = 0; at + SYMBOL_BYTES <= symbols.byteLength; at += SYMBOL_BYTES) {
    const type = symbols.getUint8(at + 4) & 15;
    if (type === STT_FUNC) {
      const start = word(symbols, at + 8);
      claim(start, start + word(symbols, at + 16), at);
    } else if (type === STT_GNU_IFUNC) {
      const picked = resolve(nameAt(at));
      if (picked) claim(picked.start, picked.end, at);
    }
  }
  // The linker's stubs for calls to other libraries have no symbols either.
  const sectionNames = sections[header.getUint16(62, true)];
  for (const { nameOffset, address: start, bytes } of sections) {
    const inside = addresses.filter((address) => address >= start && address < start + bytes);
    if (!sectionNames || inside.length === 0) continue;
    if (!readString(file, sectionNames.offset + nameOffset).startsWith('.plt')) continue;
    for (const address of inside) found.set(address, { name: '(PLT stub)', start });
  }
  return found;
}

function readSections(file: ReadBytes, header: DataView): Section[] {
  const table = view(file(word(header, 40), header.getUint16(60, true) * SECTION_BYTES));
  return Array.from({ length: Math.floor(table.byteLength / SECTION_BYTES) }, (_, index) => {
    const at = index * SECTION_BYTES;
    return {
      nameOffset: table.getUint32(at, true),
      address: word(table, at + 16),
      type: table.getUint32(at + 4, true),
      offset: word(table, at + 24),
      bytes: word(table, at + 32),
      link: table.getUint32(at + 40, true),
    };
  });
}

function readString(file: ReadBytes, position: number): string {
  for (const length of [512, 65_536]) {
    const bytes = file(position, length);
    const end = bytes.indexOf(0);
    if (end >= 0) return bytes.toString('utf8', 0, end);
  }
  return '';
}

/** Of a function's aliases, `malloc` is better known than `__libc_malloc`. */
function isPlainer(name: string, rival: string): boolean {
  const obscurity = (text: string): number => Number(text.startsWith('_') || OLD_ALIASES.has(text));
  return (obscurity(name) - obscurity(rival) || name.length - rival.length) < 0;
}

function firstAtLeast(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function view(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function word(bytes: DataView, at: number): number {
  return bytes.getUint32(at, true) + bytes.getUint32(at + 4, true) * 2 ** 32;
}
