import { existsSync } from 'node:fs';
import type { ReadRecord } from '../../model/history.js';
import { counted } from '../../model/plural.js';
import { UsageError } from '../../model/usage-error.js';
import { VERSION } from '../../model/version.js';
import { notAHistory, parseLine, type Reading, readLines } from './lines.js';

type Fault = Exclude<Reading, ReadRecord>;

/** Gives each record once, in the file's order, and then says what it passed over. */
export function* loadRecords(path: string, notices: string[]): Generator<ReadRecord> {
  if (!existsSync(path)) {
    throw new UsageError(
      `There is no history at ${path}. Start one with \`twinbench history add RESULT.json\`, or name it with --file.`,
    );
  }
  const ids = new Set<string>();
  const faults = new Map<Fault, { count: number; first: number }>();
  for (const [line, number] of readLines(path)) {
    for (const reading of parseLine(line)) {
      if (typeof reading === 'string') {
        const { count, first } = faults.get(reading) ?? { count: 0, first: number };
        faults.set(reading, { count: count + 1, first });
      } else if (!ids.has(reading.id)) {
        ids.add(reading.id);
        yield reading;
      }
    }
  }
  for (const [fault, { count, first }] of faults) {
    const where = `${counted(count, 'line')} of ${path}, ${count > 1 ? 'from' : 'at'} line ${first}`;
    notices.push(`Passed over ${where}: ${EXPLANATIONS[fault]}`);
  }
  if (ids.size > 0) return;
  if (faults.has('foreign') && !faults.has('newer')) throw notAHistory(path);
  throw new UsageError(
    [...notices, `${path} has no run to show. Add one with \`twinbench history add\`.`].join('\n'),
  );
}

const EXPLANATIONS: Record<Fault, string> = {
  newer: `a newer format than twinbench ${VERSION} reads. Upgrade twinbench.`,
  conflict: "the markers of a git conflict. Both sides' records were read; delete the markers.",
  damaged:
    'truncated or damaged, as by a killed writer or a wrong encoding. Add that result again.',
  foreign: 'not a record.',
};
