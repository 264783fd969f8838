/// <reference lib="esnext.disposable" preserve="true" />

import { checkU32, describe } from './arguments.js';
import {
  ABSENT,
  ADD,
  ERASE,
  GET,
  type Handle,
  type MapBackend,
  NO_MEMORY,
  type Operation,
  outOfMemory,
  SET,
} from './backends/kernel.js';
import type { KeyName, KeyType, KeyTypes } from './keys/key-types.js';
import { plainView } from './keys/plain-view.js';
import type { Snapshot, Store } from './stores/store.js';

type Key<Name extends KeyName> = KeyTypes[Name]['one'];
type Keys<Name extends KeyName> = KeyTypes[Name]['many'];

/**
 * A map to unsigned 32-bit integers, held outside the JavaScript heap. An iterator walks a copy
 * made when it was created, in no promised order, so the map may change meanwhile.
 */
export interface HashMap<Name extends KeyName = 'u32'> extends Iterable<[Key<Name>, number]> {
  readonly size: number;
  /** The memory that holds the entries, with the room that is still free. */
  readonly byteLength: number;
  get(key: Key<Name>): number | undefined;
  set(key: Key<Name>, value: number): this;
  /**
   * Adds to the key's value, which starts at 0, and returns the sum. `amount` defaults to 1 and may
   * be negative. The sum wraps modulo 2³², as in a `Uint32Array`.
   */
  add(key: Key<Name>, amount?: number): number;
  has(key: Key<Name>): boolean;
  delete(key: Key<Name>): boolean;
  /** Keeps the memory, for the entries to come. */
  clear(): void;
  /** Makes room for `entries` in all, so that the table need not grow on the way there. */
  reserve(entries: number): void;
  /** Sets `keys[i]` to `values[i]`, in order. If memory runs out, the earlier ones stay set. */
  setMany(keys: Keys<Name>, values: Uint32Array): void;
  /** Returns the number found. Where `keys[i]` is absent, `out[i]` stays as it was. */
  getMany(keys: Keys<Name>, out: Uint32Array): number;
  /** Returns the number deleted. */
  deleteMany(keys: Keys<Name>): number;
  keys(): IterableIterator<Key<Name>>;
  values(): IterableIterator<number>;
  entries(): IterableIterator<[Key<Name>, number]>;
  /** Walks a copy too, so `visit` may change the map. */
  forEach(visit: (value: number, key: Key<Name>, map: this) => void, thisArg?: unknown): void;
  /** Frees the memory now, without waiting for a collection. Any other call then throws. */
  dispose(): void;
  [Symbol.dispose](): void;
}

export class KernelMap<Name extends KeyName> implements HashMap<Name> {
  readonly #kernel: MapBackend;
  readonly #type: KeyType<Key<Name>>;
  readonly #store: Store<Key<Name>>;
  readonly #hasher: { readonly running: boolean } | undefined;
  #handle: Handle | undefined;

  constructor(
    kernel: MapBackend,
    handle: Handle,
    type: KeyType<Key<Name>>,
    store: Store<Key<Name>>,
    hasher?: { readonly running: boolean },
  ) {
    this.#kernel = kernel;
    this.#handle = handle;
    this.#type = type;
    this.#store = store;
    this.#hasher = hasher;
  }

  get size(): number {
    return this.#kernel.size(this.#live());
  }

  get byteLength(): number {
    return this.#kernel.bytesInUse(this.#live());
  }

  get(key: Key<Name>): number | undefined {
    const value = this.#apply(GET, key, 0);
    return value === ABSENT ? undefined : value;
  }

  set(key: Key<Name>, value: number): this {
    checkU32('value', value);
    this.#apply(SET, key, value);
    return this;
  }

  add(key: Key<Name>, amount = 1): number {
    if (!Number.isInteger(amount) || Math.abs(amount) >= 2 ** 32) {
      const Fault = typeof amount === 'number' ? RangeError : TypeError;
      throw new Fault(
        `An amount must be an integer from -4294967295 to 4294967295, but got ${describe(amount)}.`,
      );
    }
    return this.#apply(ADD, key, amount >>> 0);
  }

  has(key: Key<Name>): boolean {
    return this.#apply(GET, key, 0) !== ABSENT;
  }

  delete(key: Key<Name>): boolean {
    return this.#apply(ERASE, key, 0) !== ABSENT;
  }

  clear(): void {
    this.#kernel.clear(this.#live());
  }

  reserve(entries: number): void {
    checkU32('number of entries', entries);
    if (!this.#kernel.reserve(this.#live(), entries)) outOfMemory(this.#kernel.backend);
  }

  setMany(keys: Keys<Name>, values: Uint32Array): void {
    this.#applyPairs(SET, keys, 'values', values);
  }

  getMany(keys: Keys<Name>, out: Uint32Array): number {
    return this.#applyPairs(GET, keys, 'out', out);
  }

  deleteMany(keys: Keys<Name>): number {
    const checked = this.#type.checkMany(keys);
    return this.#store.applyMany(this.#live(), ERASE, checked);
  }

  keys(): IterableIterator<Key<Name>> {
    return this.#store.snapshot(this.#live()).keys();
  }

  values(): IterableIterator<number> {
    return this.#store.snapshot(this.#live()).values();
  }

  entries(): IterableIterator<[Key<Name>, number]> {
    return pairs(this.#store.snapshot(this.#live()));
  }

  [Symbol.iterator](): IterableIterator<[Key<Name>, number]> {
    return this.entries();
  }

  forEach(visit: (value: number, key: Key<Name>, map: this) => void, thisArg?: unknown): void {
    if (typeof visit !== 'function') {
      throw new TypeError(`forEach takes a function, but got ${describe(visit)}.`);
    }
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  dispose(): void {
    if (this.#handle) this.#kernel.disposeMap(this.#live());
    this.#handle = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #live(): Handle {
    if (!this.#handle) throw new Error('This map was disposed. Create a new one.');
    if (this.#hasher?.running) {
      throw new Error(
        'A hasher must not re-enter its own map. Compute the hash from the key alone.',
      );
    }
    return this.#handle;
  }

  #apply(operation: Operation, key: Key<Name>, value: number): number {
    this.#type.check(key);
    const result = this.#store.apply(this.#live(), operation, key, value);
    return result === NO_MEMORY ? outOfMemory(this.#kernel.backend) : result;
  }

  #applyPairs(operation: Operation, batch: Keys<Name>, name: string, array: Uint32Array): number {
    const keys = this.#type.checkMany(batch);
    const values = plainView(name, array, 'Uint32Array');
    if (keys.length !== values.length) {
      throw new RangeError(
        `\`keys\` has ${keys.length} elements but \`${name}\` has ${values.length}. ` +
          'Give them the same length, with subarray() if need be.',
      );
    }
    const result = this.#store.applyMany(this.#live(), operation, keys, values);
    return result === NO_MEMORY ? outOfMemory(this.#kernel.backend) : result;
  }
}

function* pairs<Item>(snapshot: Snapshot<Item>): IterableIterator<[Item, number]> {
  const values = snapshot.values();
  for (const key of snapshot.keys()) yield [key, values.next().value];
}
