import type { HistoryRecord } from '../../model/history.js';
import { counted } from '../../model/plural.js';
import { UsageError } from '../../model/usage-error.js';
import { plain } from '../../report/terminal/layout.js';
import { readRuns } from '../../system/read-any-result.js';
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
  const series = new Set<number>();
  const batches = paths.map((path, index): HistoryRecord[] => {
    const { results, leftOut, isSeries } = readRuns(path);
    if (isSeries) series.add(index);
    for (const name of leftOut)
      onNotice(`Left out of ${path}, as neither a time nor calls per time: ${name}`);
    if (results.some(({ complete }) => !complete) && !allowIncomplete) {
      throw new UsageError(
        `${path} is incomplete: its run was stopped early, or lacks a shard. Measure again, or add --allow-incomplete to keep the cases that it has.`,
      );
    }
    // A millisecond apart, so that undated results keep the order in which they were named.
    const records = results.flatMap((result) => recordsOf(result, new Date(now + index)));
    const isEmptyShard = results.some(({ shard, cases }) => shard && cases.length === 0);
    if (records.length > 0 || isEmptyShard) return records;
    throw new UsageError(`${path} has no time to keep: no variant in it was measured.`);
  });
  const added = await appendRecords(file, batches.flat(), onNotice);
  const unreported = new Set(added.map(({ id }) => id));
  return batches.map((records, index) => {
    if (records.length === 0) return `${paths[index]} is an empty shard: nothing to add.`;
    const fresh = records.filter(({ id }) => unreported.delete(id)).length;
    if (fresh === 0) return `${paths[index]} is already in ${file}.`;
    const runs = series.has(index) ? `${counted(fresh, 'run')} of ` : '';
    return `Added ${runs}${paths[index]} to ${file}.`;
  });
}

export async function addAction(paths: string[], options: AddOptions): Promise<void> {
  const lines = await addResults(paths, options, (notice) => console.error(plain(notice)));
  console.log(lines.map(plain).join('\n'));
}
