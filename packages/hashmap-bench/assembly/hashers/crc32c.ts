import { CRC_STREAM_BYTES, CrcByTable, makeCrcTables } from './crc32c/tables';

/** CRC-32C. The seed's low 32 bits are the CRC of whatever came before. */
@unmanaged
export class Crc32c {
  k0: u64;

  static prepare(seed: u64): u64 {
    makeCrcTables();
    return seed;
  }

  @inline keepsOrder(): bool {
    return false;
  }

  @inline hashKey<Key>(key: Key): u64 {
    const crc = ~u32(this.k0);
    if (sizeof<Key>() === 8) return u64(~CrcByTable.step8(crc, u64(key)));
    return u64(~CrcByTable.step4(crc, u32(key)));
  }

  hashBytes(data: usize, length: usize): u64 {
    let crc = ~u32(this.k0);
    for (; length >= 3 * CRC_STREAM_BYTES; length -= 3 * CRC_STREAM_BYTES) {
      crc = Crc32c.streams(crc, data);
      data += 3 * CRC_STREAM_BYTES;
    }
    for (; length >= 8; data += 8, length -= 8) crc = CrcByTable.step8(crc, load<u64>(data));
    if (length & 4) {
      crc = CrcByTable.step4(crc, load<u32>(data));
      data += 4;
    }
    if (length & 2) {
      crc = CrcByTable.step1(CrcByTable.step1(crc, load<u8>(data)), load<u8>(data, 1));
      data += 2;
    }
    if (length & 1) crc = CrcByTable.step1(crc, load<u8>(data));
    return u64(~crc);
  }

  /** Each step waits for the one before, so three streams run side by side and are then joined. */
  private static streams(crc: u32, data: usize): u32 {
    let first: u32 = 0;
    let second: u32 = 0;
    let third: u32 = 0;
    for (const end = data + CRC_STREAM_BYTES; data < end; data += 8) {
      first = CrcByTable.step8(first, load<u64>(data));
      second = CrcByTable.step8(second, load<u64>(data, CRC_STREAM_BYTES));
      third = CrcByTable.step8(third, load<u64>(data, 2 * CRC_STREAM_BYTES));
    }
    // `crc` joins last, so that these streams need not wait for the previous three.
    first ^= CrcByTable.skipStream(crc);
    return CrcByTable.skipStream(CrcByTable.skipStream(first) ^ second) ^ third;
  }
}
