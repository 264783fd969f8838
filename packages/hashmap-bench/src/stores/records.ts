import { checkArray } from '../arguments.js';
import {
  ABSENT,
  GET,
  type Handle,
  type MapBackend,
  NO_MEMORY,
  type Operation,
  PIECE_BYTES,
} from '../backends/kernel.js';
import type { KeyType } from '../keys/key-types.js';
import type { Snapshot, Store } from './store.js';

// A record is these three words and then the key's bytes, padded to a whole word.
const LENGTH = 0;
const HASH = 1;
const VALUE = 2;
const HEADER_WORDS = 3;

class Records {
  readonly words: Uint32Array;
  readonly bytes: Uint8Array;

  constructor(byteLength: number) {
    this.words = new Uint32Array(Math.ceil(byteLength / 4));
    this.bytes = new Uint8Array(this.words.buffer);
  }

  next(at: number): number {
    return at + HEADER_WORDS + (((this.words[at + LENGTH] as number) + 3) >>> 2);
  }
}

// Every map uses this one. No code of a user's runs between filling it and reading it back.
const shared = new Records(PIECE_BYTES);

/**
 * Strings, bytes, and any keys under a user's hasher. That hasher runs here, before the kernel is
 * entered, and the table keeps each hash. So nothing that it does can harm the table.
 */
export class RecordStore<Key> implements Store<Key> {
  readonly #kernel: MapBackend;
  readonly #type: KeyType<Key>;
  readonly #hash: ((key: Key) => number) | undefined;

  constructor(kernel: MapBackend, type: KeyType<Key>, hash?: (key: Key) => number) {
    this.#kernel = kernel;
    this.#type = type;
    this.#hash = hash;
  }

  apply(map: Handle, operation: Operation, key: Key, value: number): number {
    let hash = 0;
    if (this.#hash) {
      hash = this.#hash(key);
      // The hasher may have detached it.
      this.#type.check(key);
    }
    const records = this.#roomFor(key);
    const end = this.#write(records, 0, key, hash, value);
    const found = this.#kernel.applyRecords(map, operation, records.words, 1, end);
    if (found === NO_MEMORY) return found;
    return found === 0 ? ABSENT : (records.words[VALUE] as number);
  }

  applyMany(
    map: Handle,
    operation: Operation,
    batch: ArrayLike<Key>,
    values?: Uint32Array,
  ): number {
    // Copies, since a hasher may change the arrays, and `values` may share memory with the keys.
    const keys = this.#hash ? Array.from(batch) : batch;
    const results = values?.slice();
    const hashes = this.#hash && Uint32Array.from(keys, this.#hash);
    if (hashes) {
      for (let i = 0; i < keys.length; i++) this.#type.check(keys[i] as Key);
      if (values && operation === GET) checkArray('out', values, 'Uint32Array');
    }
    let total = 0;
    for (let start = 0, next = 0; start < keys.length; start = next) {
      const records = this.#roomFor(keys[start] as Key);
      let end = 0;
      do {
        end = this.#write(records, end, keys[next] as Key, hashes?.[next], results?.[next]);
      } while (++next < keys.length && this.#fits(records, end, keys[next] as Key));
      const found = this.#kernel.applyRecords(map, operation, records.words, next - start, end);
      if (found === NO_MEMORY) return found;
      total += found;
      if (!results || operation !== GET) continue;
      for (let i = start, at = 0; i < next; i++, at = records.next(at)) {
        results[i] = records.words[at + VALUE] as number;
      }
    }
    if (results && operation === GET) values?.set(results);
    return total;
  }

  snapshot(map: Handle): Snapshot<Key> {
    const records = new Records(this.#kernel.keyBytes(map));
    const { words, bytes } = records;
    this.#kernel.copyEntries(map, words, new Uint32Array());
    function* each<Item>(read: (at: number) => Item): IterableIterator<Item> {
      for (let at = 0; at < words.length; at = records.next(at)) yield read(at);
    }
    const { decode } = this.#type;
    return {
      keys: () =>
        each((at) => decode(bytes, (at + HEADER_WORDS) * 4, words[at + LENGTH] as number)),
      values: () => each((at) => words[at + VALUE] as number),
    };
  }

  #fits(records: Records, at: number, key: Key): boolean {
    return (at + HEADER_WORDS) * 4 + this.#type.maxBytes(key) <= records.bytes.length;
  }

  #roomFor(key: Key): Records {
    if (this.#fits(shared, 0, key)) return shared;
    return new Records(HEADER_WORDS * 4 + this.#type.maxBytes(key));
  }

  /** Returns where the next record begins. */
  #write(records: Records, at: number, key: Key, hash = 0, value = 0): number {
    const { words, bytes } = records;
    words[at + LENGTH] = this.#type.encode(key, bytes, (at + HEADER_WORDS) * 4);
    words[at + HASH] = hash;
    words[at + VALUE] = value;
    return records.next(at);
  }
}
