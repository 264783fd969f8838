const MAX_BYTES = 2 ** 26;
const MAX_REPEATS = 256;
const MIN_REPEATS = 2;
const BYTES_PER_RUN = 2 ** 20;

export interface Payload {
  /** Printable ASCII, with no short period, so that bytes from the wrong place do not pass. */
  bytes: Uint8Array;
  /** One for each call in a run: the byte that it reads. They go from the first to the last. */
  positions: Int32Array;
}

export function payloadOf(size: number): Payload {
  if (!Number.isInteger(size) || size < 1 || size > MAX_BYTES) {
    throw new RangeError(
      `size must be a whole number of bytes from 1 to ${MAX_BYTES}, not ${size}.`,
    );
  }
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at++) bytes[at] = 32 + ((Math.imul(at + 1, 0x9e3779b1) >>> 8) % 95);
  const length = Math.max(MIN_REPEATS, Math.min(MAX_REPEATS, Math.floor(BYTES_PER_RUN / size)));
  const positions = Int32Array.from({ length }, (_, call) => (call * (size - 1)) / (length - 1));
  return { bytes, positions };
}
