import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { UsageError } from '../model/usage-error.js';
import { encodingOf } from './encoding.js';
import { reasonOf } from './write-file.js';

export const MIB = 2 ** 20;
// Small enough for its text to be collected young.
const CHUNK_BYTES = 2 ** 16;

/**
 * A file's text with `\n` for line ends, whether it was saved as UTF-8 or UTF-16, with a byte-order
 * mark or without. It may be a pipe. Whatever is wrong with it is a `UsageError`.
 */
export function readText(path: string, maxBytes: number): string {
  let decoder: TextDecoder | undefined;
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder?.decode(bytes, { stream: bytes !== undefined }) ?? '';
    } catch {
      throw new UsageError(
        bytes === undefined
          ? `${path} is truncated: it ends in the middle of a character. Copy or download it again.`
          : `${path} is not UTF-8 or UTF-16 text. If it is an archive, unpack it; otherwise save it as UTF-8.`,
      );
    }
  };
  let text = '';
  for (const bytes of readChunks(path, maxBytes)) {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    text += decode(bytes);
  }
  return (text + decode()).replace(/\r\n?/g, '\n');
}

/** Decodes a piece at a time, and lets damage through: one bad line must not cost the others. */
export function* readPieces(path: string, maxBytes: number): Generator<string> {
  const utf8 = new StringDecoder();
  let decode: ((bytes: Buffer) => string) | undefined;
  for (const bytes of readChunks(path, maxBytes)) {
    if (!decode) {
      const encoding = encodingOf(bytes);
      const other = new TextDecoder(encoding);
      // A streaming TextDecoder goes through UTF-16, even for ASCII.
      decode =
        encoding === 'utf-8'
          ? (next) => utf8.write(next)
          : (next) => other.decode(next, { stream: true });
    }
    yield decode(bytes);
  }
}

/** Each chunk is overwritten by the next. */
function* readChunks(path: string, maxBytes: number): Generator<Buffer> {
  const refuseOver = (size: number): void => {
    if (size <= maxBytes) return;
    throw new UsageError(
      `${path} is too large: the limit is ${maxBytes / MIB} MiB. Check that it is the right file, or split it.`,
    );
  };
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new Error('it is a folder, not a file');
    refuseOver(stats.size);
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let total = 0; ; ) {
      const length = readSync(fd, buffer);
      if (length === 0) return;
      total += length;
      // A pipe has no size beforehand.
      refuseOver(total);
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot read ${path}: ${reasonOf(error)}. Check the path.`, {
      cause: error,
    });
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
