import { checkArray, checkU32, describe, hasherIndex, toSeed } from '../arguments.js';
import type { HasherName } from '../hashers.js';
import type { HasherKernel } from './kernel.js';

/**
 * Digests are unsigned, and the same on every backend. `crc32c` and `murmur3` have 32 bits, and use
 * the low half of the seed; the others have 64.
 *
 * The seed defaults to 0. `fx` and `crc32c` start from it, `fnv1a` XORs it into its offset basis,
 * `siphash13` takes it as k0 with k1 = 0, and `identity` ignores it.
 */
export interface HashCalls {
  hash(hasher: HasherName, bytes: Uint8Array, seed?: number | bigint): bigint;
  /** Equals `hash` of the key's four little-endian bytes. */
  hashU32(hasher: HasherName, key: number, seed?: number | bigint): bigint;
  /** Equals `hash` of the key's eight little-endian bytes. */
  hashU64(hasher: HasherName, key: bigint, seed?: number | bigint): bigint;
}

export function hashCalls({ digestBytes, digestKey }: HasherKernel): HashCalls {
  // Callers nearly always repeat a seed, and converting it costs as much as a short hash.
  let lastSeed: number | bigint = 0;
  let lastWord = 0n;
  function seedWord(seed: number | bigint): bigint {
    if (seed !== lastSeed) {
      lastWord = toSeed(seed);
      lastSeed = seed;
    }
    return lastWord;
  }

  return {
    hash(hasher, bytes, seed = 0) {
      const index = hasherIndex(hasher);
      checkArray('bytes', bytes, 'Uint8Array');
      return digestBytes(index, seedWord(seed), bytes);
    },
    hashU32(hasher, key, seed = 0) {
      const index = hasherIndex(hasher);
      checkU32('key', key);
      return digestKey(index, seedWord(seed), BigInt(key), 4);
    },
    hashU64(hasher, key, seed = 0) {
      const index = hasherIndex(hasher);
      if (typeof key !== 'bigint' || BigInt.asUintN(64, key) !== key) {
        const Fault = typeof key === 'bigint' ? RangeError : TypeError;
        throw new Fault(`A key must be a bigint from 0 to 2^64 - 1, but got ${describe(key)}.`);
      }
      return digestKey(index, seedWord(seed), key, 8);
    },
  };
}
