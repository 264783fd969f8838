import { outOfMemory } from '../backends/kernel.js';
import type { WasmMemory } from '../backends/wasm-memory.js';
import { HASHERS } from '../hashers.js';
import type { HasherKernel } from './kernel.js';

export interface HasherExports {
  digestBytes(hasher: number, seed: bigint, data: number, length: number): bigint;
  digestAll(
    hasher: number,
    seed: bigint,
    data: number,
    size: number,
    count: number,
    asKeys: boolean,
  ): bigint;
  digestKey(hasher: number, seed: bigint, key: bigint, size: number): bigint;
  probeLengths(
    digests: number,
    present: number,
    count: number,
    keepsOrder: boolean,
    ofBytes: boolean,
    out: number,
  ): number;
  startXxh64(seed: bigint): void;
  updateXxh64(data: number, length: number): void;
  finishXxh64(data: number, length: number): bigint;
}

const XXH64 = HASHERS.indexOf('xxh64');
// Whole stripes of xxh64, few enough to be hashed from the first-level cache that they were copied to.
const PIECE_BYTES = 16_384;

export function wasmLoops(
  { digestAll }: Pick<HasherExports, 'digestAll'>,
  memory: WasmMemory,
): HasherKernel['createLoop'] {
  return (hasher, seed, { bytes, size, asKeys }) => {
    const data = memory.allocate(bytes.length);
    memory.bytes(data, bytes.length).set(bytes);
    const count = Math.floor(bytes.length / size);
    return () => BigInt.asUintN(64, digestAll(hasher, seed, data, size, count, asKeys));
  };
}

export function wasmHashers(wasm: HasherExports, memory: WasmMemory): HasherKernel {
  const { digestBytes, digestKey, startXxh64, updateXxh64, finishXxh64 } = wasm;
  const piece = memory.allocate(PIECE_BYTES);
  let view = memory.bytes(piece, PIECE_BYTES);

  function stage(bytes: Uint8Array): void {
    // A new view would cost more than a short hash. The memory's growth leaves the old one empty.
    if (view.length === 0) view = memory.bytes(piece, PIECE_BYTES);
    view.set(bytes);
  }

  /** xxh64 is so fast that a trip through the slower caches would show. */
  function digestInPieces(seed: bigint, bytes: Uint8Array): bigint {
    const { buffer, byteOffset, length } = bytes;
    startXxh64(seed);
    let done = 0;
    for (; length - done > PIECE_BYTES; done += PIECE_BYTES) {
      stage(new Uint8Array(buffer, byteOffset + done, PIECE_BYTES));
      updateXxh64(piece, PIECE_BYTES);
    }
    stage(new Uint8Array(buffer, byteOffset + done, length - done));
    return BigInt.asUintN(64, finishXxh64(piece, length - done));
  }

  function digestWhole(hasher: number, seed: bigint, bytes: Uint8Array): bigint {
    const { length } = bytes;
    return memory.borrow(length, (data) => {
      memory.bytes(data, length).set(bytes);
      return BigInt.asUintN(64, digestBytes(hasher, seed, data, length));
    });
  }

  return {
    digestBytes(hasher, seed, bytes) {
      const { length } = bytes;
      if (length > PIECE_BYTES) {
        return hasher === XXH64 ? digestInPieces(seed, bytes) : digestWhole(hasher, seed, bytes);
      }
      stage(bytes);
      return BigInt.asUintN(64, digestBytes(hasher, seed, piece, length));
    },
    digestKey: (hasher, seed, key, size) => BigInt.asUintN(64, digestKey(hasher, seed, key, size)),
    createLoop: wasmLoops(wasm, memory),
    probeLengths({ buffer, byteOffset, byteLength, length }, present, keys) {
      const keepsOrder = keys === 'ordered';
      const ofBytes = keys === 'bytes';
      return memory.borrow(2 * byteLength, (digests) => {
        const out = digests + byteLength;
        memory.bytes(digests, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
        if (!wasm.probeLengths(digests, present, length, keepsOrder, ofBytes, out))
          outOfMemory('wasm');
        return memory.words(out, 2 * length).slice();
      });
    },
  };
}
