import { counted } from '../../model/plural.js';
import { UsageError } from '../../model/usage-error.js';
import { plain } from '../../report/terminal/layout.js';
import { readResult } from '../../system/read-result.js';
import { isSameFile, prepareOutput, saveResult } from '../../system/write-file.js';
import { mergeShards } from './merge.js';

export function mergeAction(
  paths: string[],
  { json, allowIncomplete }: { json: string; allowIncomplete?: boolean },
): void {
  if (paths.some((path) => isSameFile(path, json)))
    throw new UsageError(`${json} is one of the files to merge. Name another with --json.`);
  const inputs = paths.map((path) => ({ path, result: readResult(path) }));
  const { result, gaps } = mergeShards(inputs, allowIncomplete);
  prepareOutput(json);
  saveResult(json, result);
  for (const gap of gaps) console.error(`Warning: ${plain(gap)}`);
  const what = `${counted(result.cases.length, 'case')} from ${counted(paths.length, 'shard')}`;
  console.log(`Saved ${what} to ${plain(json)}${result.complete ? '' : ', marked incomplete'}.`);
}
