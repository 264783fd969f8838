import type { Backend } from '@twinbench/kernel';
import type { HasherKernel } from '../hashers/kernel.js';

/** A hasher's index in `HASHERS`, and its key. Only `siphash13` uses `k1`. */
export interface KeyedHasher {
  index: number;
  k0: bigint;
  k1: bigint;
}

declare const handle: unique symbol;
/** A backend's own reference to a table. It is freed by `disposeMap`, or once it is collected. */
export type Handle = { readonly [handle]: true };

// These match native/operation.hpp and assembly/operation.ts.
export const GET = 0;
export const SET = 1;
export const ADD = 2;
export const ERASE = 3;
export const LAYOUTS = { u32: 0, u64: 1, records: 2 } as const;
export const ABSENT = -1;
export const NO_MEMORY = -2;

/** In place of a built-in hasher, for records that bring their hashes. */
export const SUPPLIED: KeyedHasher = { index: 255, k0: 0n, k1: 0n };

/** Batches are copied in pieces that stay in the first-level cache. */
export const PIECE_BYTES = 8192;

export type Operation = typeof GET | typeof SET | typeof ADD | typeof ERASE;
export type IntegerKeys = Uint32Array | BigUint64Array;

/** What both backends offer for maps. It trusts its arguments. */
export interface MapKernel {
  /** The layout defaults to `u32`. */
  createMap(hasher: KeyedHasher, layout?: (typeof LAYOUTS)[keyof typeof LAYOUTS]): Handle;
  disposeMap(map: Handle): void;
  /** The hash that the probe loop uses, so that tests can hold it to the hasher's digest. */
  hashKey(map: Handle, key: number | bigint): bigint;
  size(map: Handle): number;
  bytesInUse(map: Handle): number;
  clear(map: Handle): void;
  /** False if memory ran out. */
  reserve(map: Handle, entries: number): boolean;
  /** Returns the key's value afterwards (0 if it was erased), `ABSENT` or `NO_MEMORY`. */
  apply32(map: Handle, operation: Operation, key: number, value: number): number;
  apply64(map: Handle, operation: Operation, key: bigint, value: number): number;
  /** Not for `ADD`. Returns the number that `GET` or `ERASE` found, or `NO_MEMORY`. */
  applyMany(map: Handle, operation: Operation, keys: IntegerKeys, values?: Uint32Array): number;
  /**
   * For `count` records, which take the first `words` of the array. `GET` and `ADD` leave each key's
   * value in its record. Returns the number found or set, or `NO_MEMORY`.
   */
  applyRecords(
    map: Handle,
    operation: Operation,
    records: Uint32Array,
    count: number,
    words: number,
  ): number;
  /** The size of the `keys` that `copyEntries` fills. Records hold their own values. */
  keyBytes(map: Handle): number;
  copyEntries(map: Handle, keys: IntegerKeys, values: Uint32Array): void;
}

export interface MapBackend extends MapKernel {
  backend: Backend;
}

export interface Kernel extends MapBackend {
  hashers: HasherKernel;
}

export function outOfMemory(backend: Backend): never {
  const limit = backend === 'wasm' ? ' All WASM maps share 4 GiB.' : '';
  throw new RangeError(
    `The ${backend} hash map is out of memory, or at its limit of 220 million entries.${limit} ` +
      'No entry was lost. Dispose of maps that you no longer need, or split this one.',
  );
}
