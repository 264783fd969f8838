// The hashers on their own, without a table. `hasher` is an index into HASHERS in src/hashers.ts.

import { prepareHasher, withHasher } from './choice';
import { hashAllBytes, hashAllKeys } from './timed-loops';

/** `k0`, and a `k1` that stays 0. */
const state = memory.data(16, 8);
const keyBytes = memory.data(8, 8);

@unmanaged
class HashBytes {
  @inline run<Hasher>(data: usize, length: usize): u64 {
    return changetype<Hasher>(state).hashBytes(data, length);
  }
}

export function digestBytes(hasher: u32, seed: u64, data: usize, length: usize): u64 {
  store<u64>(state, prepareHasher(hasher, seed));
  return withHasher(hasher, changetype<HashBytes>(0), data, length);
}

function hashAll<Hasher>(data: usize, size: usize, count: u32, asKeys: bool): u64 {
  const hasher = changetype<Hasher>(state);
  if (!asKeys) return hashAllBytes<Hasher>(hasher, data, size, count);
  if (size === 8) return hashAllKeys<u64, Hasher>(hasher, data, count);
  return hashAllKeys<u32, Hasher>(hasher, data, count);
}

/** Its fields are the arguments for which `withHasher` has no room. */
@unmanaged
class HashAll {
  count: u32;
  asKeys: bool;

  @inline run<Hasher>(data: usize, size: usize): u64 {
    return hashAll<Hasher>(data, size, this.count, this.asKeys);
  }
}

const hashAllFields = memory.data(offsetof<HashAll>(), 4);

/** Hashes `count` inputs of `size` bytes, or keys of that size, and returns a checksum. */
export function digestAll(
  hasher: u32,
  seed: u64,
  data: usize,
  size: usize,
  count: u32,
  asKeys: bool,
): u64 {
  store<u64>(state, prepareHasher(hasher, seed));
  const use = changetype<HashAll>(hashAllFields);
  use.count = count;
  use.asKeys = asKeys;
  return withHasher(hasher, use, data, size);
}

/** The form that a probe loop uses, for a key of 4 or 8 bytes. */
export function digestKey(hasher: u32, seed: u64, key: u64, size: usize): u64 {
  store<u64>(keyBytes, key);
  return digestAll(hasher, seed, keyBytes, size, 1, true);
}
