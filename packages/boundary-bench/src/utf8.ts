// A call to TextEncoder or TextDecoder is itself a crossing, into the engine's C++. Short ASCII is
// quicker by hand, which is why wasm-bindgen writes it so and Emscripten reads it so.

const MAX_WRITTEN_BY_HAND = 16;
const MAX_READ_BY_HAND = 8;

/** The most that one UTF-16 unit takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Gives the number of bytes. `target` must have room for the worst case. */
export function writeUtf8(text: string, target: Uint8Array): number {
  const { length } = text;
  if (length <= MAX_WRITTEN_BY_HAND) {
    let seen = 0;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      seen |= unit;
      target[at] = unit;
    }
    if (seen < 0x80) return length;
  }
  return encoder.encodeInto(text, target).written;
}

/** `buffer` is that of `heap`: asking a view for it would be one more call. */
export function readUtf8(
  heap: Uint8Array,
  buffer: ArrayBuffer,
  start: number,
  length: number,
): string {
  if (length <= MAX_READ_BY_HAND) {
    let seen = 0;
    let text = '';
    for (let at = start; at < start + length; at++) {
      const byte = heap[at] as number;
      seen |= byte;
      text += String.fromCharCode(byte);
    }
    if (seen < 0x80) return text;
  }
  return decoder.decode(new Uint8Array(buffer, start, length));
}
