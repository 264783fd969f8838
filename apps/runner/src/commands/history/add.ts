import type { HistoryRecord } from '../../model/history.js';
import { UsageError } from '../../model/usage-error.js';
import { plain } from '../../report/terminal/layout.js';
import { readResult } from '../../system/read-result.js';
import { appendRecords } from './append.js';
import { recordsOf } from './record.js';

export interface AddOptions {
  file: string;
  allowIncomplete?: boolean;
}

/** Adds all of the results or none, and gives a line about each. */
export async function addResults(
  paths: string[],
  { file, allowIncomplete }: AddOptions,
  onNotice: (message: string) => void,
): Promise<string[]> {
  const now = Date.now();
  const batches = paths.map((path, index): HistoryRecord[] => {
    const result = readResult(path);
    if (!result.complete && !allowIncomplete) {
      throw new UsageError(
        `${path} is incomplete: its run was stopped early, or lacks a shard. Measure again, or add --allow-incomplete to keep the cases that it has.`,
      );
    }
    // A millisecond apart, so that undated results keep the order in which they were named.
    const records = recordsOf(result, new Date(now + index));
    if (records.length > 0 || (result.shard && result.cases.length === 0)) return records;
    throw new UsageError(`${path} has no time to keep: no variant in it was measured.`);
  });
  const added = await appendRecords(file, batches.flat(), onNotice);
  const unreported = new Set(added.map(({ id }) => id));
  return batches.map((records, index) => {
    if (records.length === 0) return `${paths[index]} is an empty shard: nothing to add.`;
    return records.filter(({ id }) => unreported.delete(id)).length > 0
      ? `Added ${paths[index]} to ${file}.`
      : `${paths[index]} is already in ${file}.`;
  });
}

export async function addAction(paths: string[], options: AddOptions): Promise<void> {
  const lines = await addResults(paths, options, (notice) => console.error(plain(notice)));
  console.log(lines.map(plain).join('\n'));
}
