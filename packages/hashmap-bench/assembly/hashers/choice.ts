// Generated from HASHERS in src/hashers.ts, by generate/. The build overwrites it.

import { Crc32c } from './crc32c';
import { Fnv1a } from './fnv1a';
import { Fx } from './fx';
import { Identity } from './identity';
import { Murmur3 } from './murmur3';
import { Siphash13 } from './siphash13';
import { Wyhash } from './wyhash';
import { Xxh64 } from './xxh64';

/**
 * Returns what to store as `k0`. Every user of a hasher must call it first, because a hasher's
 * static `prepare`, if it has one, does the work of its twin's constructor.
 */
export function prepareHasher(hasher: u32, k0: u64): u64 {
  if (isDefined(Identity.prepare)) if (hasher === 0) return Identity.prepare(k0);
  if (isDefined(Fnv1a.prepare)) if (hasher === 1) return Fnv1a.prepare(k0);
  if (isDefined(Fx.prepare)) if (hasher === 2) return Fx.prepare(k0);
  if (isDefined(Siphash13.prepare)) if (hasher === 3) return Siphash13.prepare(k0);
  if (isDefined(Murmur3.prepare)) if (hasher === 4) return Murmur3.prepare(k0);
  if (isDefined(Xxh64.prepare)) if (hasher === 5) return Xxh64.prepare(k0);
  if (isDefined(Wyhash.prepare)) if (hasher === 6) return Wyhash.prepare(k0);
  if (isDefined(Crc32c.prepare)) if (hasher === 7) return Crc32c.prepare(k0);
  return k0;
}

/**
 * Calls `use.run<Hasher>(a, b)`. Traps unless `hasher` is an index into HASHERS.
 *
 * AssemblyScript cannot pass a type to a callback, so `Use` is a class with a generic method.
 * If the class has no fields, `use` can be the address 0.
 */
export function withHasher<Use, A, B>(hasher: u32, use: Use, a: A, b: B): u64 {
  switch (hasher) {
    case 0:
      return use.run<Identity>(a, b);
    case 1:
      return use.run<Fnv1a>(a, b);
    case 2:
      return use.run<Fx>(a, b);
    case 3:
      return use.run<Siphash13>(a, b);
    case 4:
      return use.run<Murmur3>(a, b);
    case 5:
      return use.run<Xxh64>(a, b);
    case 6:
      return use.run<Wyhash>(a, b);
    case 7:
      return use.run<Crc32c>(a, b);
    default:
      return unreachable();
  }
}
