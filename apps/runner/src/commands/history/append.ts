import {
  closeSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { type Lock, lockFile } from '@twinbench/host';
import type { HistoryRecord } from '../../model/history.js';
import { UsageError } from '../../model/usage-error.js';
import { encodingOf } from '../../system/encoding.js';
import { reasonOf } from '../../system/write-file.js';
import { notAHistory, parseLine, readLines, toLine } from './lines.js';
import { ensureUnionMerge } from './union-merge.js';

// A byte that no history reaches: Windows would keep even the holder out of the locked range.
const LOCKED_BYTE = { start: 2 ** 50, length: 1 };
const PATIENCE_MS = 2_000;

/** Appends the records that the history lacks, and gives those. Nothing is ever rewritten. */
export async function appendRecords(
  path: string,
  records: HistoryRecord[],
  onNotice: (message: string) => void,
): Promise<HistoryRecord[]> {
  let lock: Lock | undefined;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error('it is not a file');
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, 'a'));
    lock = await takeLock(path, onNotice);
    const fresh = lacking(path, records);
    if (fresh.length > 0) append(path, fresh.map(toLine).join(''));
    ensureUnionMerge(path, onNotice);
    return fresh;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message = `Cannot write ${path}: ${reasonOf(error)}. Fix that, or name another file with --file.`;
    throw new UsageError(message, { cause: error });
  } finally {
    lock?.release();
  }
}

async function takeLock(
  path: string,
  onNotice: (message: string) => void,
): Promise<Lock | undefined> {
  const timer = setTimeout(() => onNotice(`Waiting for another writer of ${path}.`), PATIENCE_MS);
  try {
    return await lockFile(path, LOCKED_BYTE);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'TWINBENCH_UNAVAILABLE') throw error;
    // One appending write is still whole on a local disk, and a repeated line is read once.
    onNotice(`Warning: ${path} is written without a lock. ${(error as Error).message}`);
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

function lacking(path: string, records: HistoryRecord[]): HistoryRecord[] {
  const wanted = new Map(records.map((record) => [record.id, record]));
  let isHistory = false;
  let hasForeignLines = false;
  for (const [line] of readLines(path)) {
    // Once it is known for a history, only a line that may be one of these is worth parsing.
    const id = /^\{"history":1,"id":"(\w+)"/.exec(line)?.[1];
    if (isHistory && id && !wanted.has(id) && !line.includes('{"history":', 1)) continue;
    for (const reading of parseLine(line)) {
      if (typeof reading === 'object') wanted.delete(reading.id);
      isHistory ||= typeof reading === 'object' || reading === 'newer';
      hasForeignLines ||= reading === 'foreign';
    }
  }
  if (hasForeignLines && !isHistory) throw notAHistory(path);
  return [...wanted.values()];
}

/** Keeps to the file's encoding, and first ends a line that a killed writer left open. */
function append(path: string, lines: string): void {
  const fd = openSync(path, 'a+');
  try {
    const { size } = fstatSync(fd);
    const bytesAt = (position: number, length: number): Buffer => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(fd, bytes, 0, length, Math.max(0, position)));
    };
    const encoding = encodingOf(bytesAt(0, 2));
    const encode = (text: string): Buffer => {
      if (encoding === 'utf-8') return Buffer.from(text);
      const bytes = Buffer.from(text, 'utf16le');
      return encoding === 'utf-16le' ? bytes : bytes.swap16();
    };
    const end = encode('\n');
    const isEnded = size === 0 || bytesAt(size - end.length, end.length).equals(end);
    const padding = Buffer.alloc(size % end.length);
    writeFileSync(fd, Buffer.concat([padding, encode(isEnded ? lines : `\n${lines}`)]));
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}
