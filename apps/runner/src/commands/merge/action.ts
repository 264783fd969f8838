import { counted } from '../../model/plural.js';
import { UsageError } from '../../model/usage-error.js';
import { plain } from '../../report/terminal/layout.js';
import { copyProfiles } from '../../system/profile-files.js';
import { readResult } from '../../system/read-result.js';
import { isSameFile, prepareOutput, reasonOf, saveResult } from '../../system/write-file.js';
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
  try {
    for (const input of inputs) copyProfiles(input.result, input.path, json);
  } catch (error) {
    console.error(
      `Warning: cannot copy the shards' stacks: ${plain(reasonOf(error))}. The page will have no flame graphs.`,
    );
  }
  for (const gap of gaps) console.error(`Warning: ${plain(gap)}`);
  const what = `${counted(result.cases.length, 'case')} from ${counted(paths.length, 'shard')}`;
  console.log(`Saved ${what} to ${plain(json)}${result.complete ? '' : ', marked incomplete'}.`);
}
