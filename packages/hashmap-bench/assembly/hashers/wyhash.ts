import { Words } from './words';

const SECRET_0: u64 = (u64(0x2d358dcc) << 32) | 0xaa6c78a5;
const SECRET_1: u64 = (u64(0x8bb84b93) << 32) | 0x962eacc9;
const SECRET_2: u64 = (u64(0x4b33a62e) << 32) | 0xd433d4a3;
const SECRET_3: u64 = (u64(0x4d5a2da5) << 32) | 0x1de1aa47;

/** wyhash final 4.3, with its default secret. */
@unmanaged
export class Wyhash {
  /** What `prepare` gave. */
  k0: u64;

  /** Mixes the seed once, which saves a third of the multiplications for each key. */
  static prepare(seed: u64): u64 {
    return seed ^ Wyhash.mix(seed ^ SECRET_0, SECRET_1);
  }

  @inline keepsOrder(): bool {
    return false;
  }

  @inline hashKey<Key>(key: Key): u64 {
    const word = sizeof<Key>() === 8 ? u64(key) : (u64(key) << 32) | u64(key);
    const swapped = sizeof<Key>() === 8 ? rotl<u64>(word, 32) : word;
    return Wyhash.finish(swapped, word ^ this.k0, sizeof<Key>());
  }

  hashBytes(data: usize, length: usize): u64 {
    if (length > 16) return this.hashLong(data, length);
    let a: u64 = 0;
    let b: u64 = 0;
    if (length >= 4) {
      const inward = (length >> 3) << 2;
      const last = data + length - 4;
      a = (u64(load<u32>(data)) << 32) | u64(load<u32>(data + inward));
      b = (u64(load<u32>(last)) << 32) | u64(load<u32>(last - inward));
    } else if (length > 0) {
      const middle = u64(load<u8>(data + (length >> 1)));
      a = (u64(load<u8>(data)) << 16) | (middle << 8) | u64(load<u8>(data + length - 1));
    }
    return Wyhash.finish(a, b ^ this.k0, length);
  }

  private hashLong(data: usize, length: usize): u64 {
    const end = data + length;
    let state = this.k0;
    if (length >= 48) {
      let second = state;
      let third = state;
      do {
        state = Wyhash.mix(load<u64>(data) ^ SECRET_1, load<u64>(data, 8) ^ state);
        second = Wyhash.mix(load<u64>(data, 16) ^ SECRET_2, load<u64>(data, 24) ^ second);
        third = Wyhash.mix(load<u64>(data, 32) ^ SECRET_3, load<u64>(data, 40) ^ third);
        data += 48;
      } while (end - data >= 48);
      state ^= second ^ third;
    }
    for (; end - data > 16; data += 16) {
      state = Wyhash.mix(load<u64>(data) ^ SECRET_1, load<u64>(data, 8) ^ state);
    }
    return Wyhash.finish(load<u64>(end - 16), load<u64>(end - 8) ^ state, length);
  }

  @inline private static mix(a: u64, b: u64): u64 {
    return (a * b) ^ Words.multiplyHigh(a, b);
  }

  @inline private static finish(a: u64, b: u64, length: usize): u64 {
    a ^= SECRET_1;
    return Wyhash.mix((a * b) ^ SECRET_0 ^ u64(length), Words.multiplyHigh(a, b) ^ SECRET_1);
  }
}
