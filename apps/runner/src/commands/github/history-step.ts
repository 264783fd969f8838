import { UsageError } from '../../model/usage-error.js';
import { readResult } from '../../system/read-result.js';
import { changeOnBranch } from './data-branch.js';
import { runOwnCommand } from './own-command.js';
import { readEvent } from './workflow.js';

const FILE = 'twinbench-history.jsonl';

/** Adds a result to the history that a branch of its own keeps. */
export async function historyStep(resultPath: string, branch: string): Promise<void> {
  const event = readEvent();
  if (event.pull_request || event.merge_group) {
    console.log('The history keeps only what has been merged, so nothing was added.');
    return;
  }
  if (process.env.GITHUB_REF === `refs/heads/${branch}`)
    throw new UsageError(`${branch} holds the code. Name another branch, such as benchmark-data.`);
  const { commit } = readResult(resultPath);
  const changed = await changeOnBranch({
    branch,
    file: FILE,
    message: commit ? `Add the result of ${commit.sha.slice(0, 7)}` : 'Add a result',
    async edit(path: string): Promise<void> {
      const { code } = await runOwnCommand(['history', 'add', resultPath, `--file=${path}`]);
      if (code !== 0) throw new UsageError(`${FILE} on ${branch} was left as it was.`);
    },
  });
  console.log(changed ? `Pushed ${FILE} to ${branch}.` : `${branch} has this result already.`);
}
