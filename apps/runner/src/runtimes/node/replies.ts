import { MAX_OUTPUT_BYTES, type Reply } from '../../model/protocol.js';

const NEWLINE = 10;
// An output grows by a third in base 64.
const MAX_REPLY_BYTES = 2 * MAX_OUTPUT_BYTES;

/** Puts a worker's replies together from the chunks of its channel. */
export class ReplyReader {
  #chunks: Buffer[] = [];
  #bytes = 0;

  /** Gives the reply that this chunk completes, if any; `garbled` if it is not the one awaited. */
  read(chunk: Buffer, id: number): Reply | 'garbled' | undefined {
    const end = chunk.indexOf(NEWLINE);
    this.#chunks.push(end < 0 ? chunk : chunk.subarray(0, end));
    this.#bytes += chunk.length;
    if (end < 0 && this.#bytes <= MAX_REPLY_BYTES) return undefined;

    const line = Buffer.concat(this.#chunks).toString();
    this.#chunks = [];
    this.#bytes = 0;
    try {
      const reply = JSON.parse(line);
      return reply.replyTo === id ? reply : 'garbled';
    } catch {
      return 'garbled';
    }
  }
}
