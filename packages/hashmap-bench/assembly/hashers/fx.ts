const MULTIPLIER: u64 = (u64(0x517cc1b7) << 32) | 0x27220a95;

/** One rotation and multiplication a word, from the seed: 8-byte words, then 4, 2 and 1. */
@unmanaged
export class Fx {
  /** What `prepare` gave. */
  k0: u64;

  /** Does once what a C++ compiler would move out of a loop over integer keys. */
  static prepare(seed: u64): u64 {
    return rotl<u64>(seed, 5);
  }

  @inline keepsOrder(): bool {
    return false;
  }

  @inline hashKey<Key>(key: Key): u64 {
    return (this.k0 ^ u64(key)) * MULTIPLIER;
  }

  hashBytes(data: usize, length: usize): u64 {
    let hash = rotr<u64>(this.k0, 5);
    for (; length >= 8; data += 8, length -= 8) hash = this.absorb(hash, load<u64>(data));
    if (length & 4) hash = this.absorb(hash, u64(load<u32>(data)));
    if (length & 2) hash = this.absorb(hash, u64(load<u16>(data + (length & 4))));
    if (length & 1) hash = this.absorb(hash, u64(load<u8>(data + length - 1)));
    return hash;
  }

  @inline private absorb(hash: u64, word: u64): u64 {
    return (rotl<u64>(hash, 5) ^ word) * MULTIPLIER;
  }
}
