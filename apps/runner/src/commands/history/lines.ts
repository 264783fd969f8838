import { HISTORY_FORMAT, type HistoryRecord, type ReadRecord } from '../../model/history.js';
import { machineSchema } from '../../model/result.js';
import { UsageError } from '../../model/usage-error.js';
import { MIB, readPieces } from '../../system/read-text.js';
import * as z from '../../vendor/zod.js';
import { TableReader } from './cells.js';

const MAX_HISTORY_BYTES = 1024 * MIB;
const MAX_LINE_LENGTH = 64 * MIB;
const OPENING = '{"history":';
const TIMES = ',"nsPerCall":';
const PAIRED = ',"paired":';

/** `damaged` was once a record, and `foreign` never. */
export type Reading = ReadRecord | 'newer' | 'conflict' | 'damaged' | 'foreign';

/** The lines that are not blank, with their numbers. The file is never in memory all at once. */
export function* readLines(path: string): Generator<[line: string, number: number]> {
  let rest = '';
  let number = 0;
  for (const piece of readPieces(path, MAX_HISTORY_BYTES)) {
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    if (rest.length > MAX_LINE_LENGTH) throw notAHistory(path);
    for (const line of lines) {
      number++;
      if (line.trim() !== '') yield [line.trim(), number];
    }
  }
  if (rest.trim() !== '') yield [rest.trim(), number + 1];
}

export function notAHistory(path: string): UsageError {
  return new UsageError(
    `${path} is not a twinbench history: none of its lines is a record. Name another file with --file, and give results to \`twinbench history add\`.`,
  );
}

export function toLine(record: HistoryRecord): string {
  return `${JSON.stringify(record).replaceAll('\ufffd', '\\ufffd')}\n`;
}

/** A line has several records if `cat` joined files of which one lacked its last line end. */
export function parseLine(line: string): Reading[] {
  if (/^([<=>|])\1{6}/.test(line)) return ['conflict'];
  const whole = parseRecord(line);
  if (typeof whole !== 'string') return [whole];
  return line.split(/(?=\{"history":\d+,"id":")/).map((part) => parseRecord(part.trim()));
}

const header = z.object({
  history: z.literal(HISTORY_FORMAT),
  id: z.string(),
  startedAt: z.string(),
  addedAt: z.string(),
  commit: z.object({ sha: z.string(), dirty: z.boolean() }).optional(),
  base: z.string().optional(),
  node: z.string(),
  machine: machineSchema,
  metrics: z
    .array(z.tuple([z.string(), z.string(), z.string(), z.number().min(0), z.string()]))
    .optional(),
});

function parseRecord(text: string): Reading {
  // What the decoder puts for a damaged byte. In a name, the writer escapes it.
  const isDecoded = !text.includes('\ufffd');
  const record = isDecoded && parseAsWritten(text);
  if (record) return record;

  let value: Record<string, unknown>;
  try {
    value = Object(JSON.parse(text));
  } catch {
    // After a power cut, a file may have grown by zeros in place of what was written.
    const start = text.slice(0, OPENING.length).replace(/[\0\ufffd]+$/, '');
    return OPENING.startsWith(start) ? 'damaged' : 'foreign';
  }
  if (typeof value.history !== 'number') return 'foreign';
  if (value.history > HISTORY_FORMAT) return 'newer';
  // Another program may have spaced or ordered the fields in its own way.
  const { nsPerCall, paired, ...rest } = value;
  return (isDecoded && parseAsWritten(JSON.stringify({ ...rest, nsPerCall, paired }))) || 'damaged';
}

const readers = { times: new TableReader('times'), paired: new TableReader('paired') };

/** Reads a line as `toLine` writes it: with no spaces, and the tables last. */
function parseAsWritten(text: string): ReadRecord | undefined {
  const tablesAt = text.indexOf(TIMES);
  if (tablesAt < 0) return undefined;
  try {
    const record = JSON.parse(`${text.slice(0, tablesAt)}}`);
    if (!header.safeParse(record).success || 'paired' in record) return undefined;
    record.nsPerCall = readers.times.read(text, tablesAt + TIMES.length);
    let end = readers.times.at;
    if (text.startsWith(PAIRED, end)) {
      record.paired = readers.paired.read(text, end + PAIRED.length);
      end = readers.paired.at;
    }
    return text.slice(end) === '}' ? record : undefined;
  } catch {
    return undefined;
  }
}
