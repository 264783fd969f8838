import { readSync, writeSync } from 'node:fs';
import { type Answer, CHANNEL_FD, type Method } from '../model/protocol.js';

const NEWLINE = 10;
const buffer = Buffer.allocUnsafeSlow(65_536);

// Taken before user code loads, which may replace them.
const { parse, stringify } = JSON;

/**
 * Blocks until the parent asks for something, so a variant's timers cannot fire during another's
 * slice. The parent never has two requests open. Gives `undefined` once it has hung up.
 */
export function receive(): { id: number; method: Method; request: never } | undefined {
  const chunks: Buffer[] = [];
  for (;;) {
    const size = readChunk();
    if (size === 0) return undefined;
    const chunk = buffer.subarray(0, size);
    if (chunk[size - 1] !== NEWLINE) chunks.push(Buffer.from(chunk));
    else return parse((chunks.length > 0 ? Buffer.concat([...chunks, chunk]) : chunk).toString());
  }
}

function readChunk(): number {
  for (;;) {
    try {
      return readSync(CHANNEL_FD, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EINTR') return 0;
    }
  }
}

export function send(replyTo: number, answer: Answer): void {
  const bytes = Buffer.from(`${stringify({ replyTo, ...answer })}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(CHANNEL_FD, bytes, sent);
}
