import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../model/usage-error.js';
import { askGit, commitOf, git } from '../../system/git.js';
import { fetchFromOrigin, unattended } from './remote.js';

// Each lost race means that another job has finished, so this many can push at once.
const MAX_ATTEMPTS = 20;
const MAX_PAUSE_MS = 500;

const NAME = 'github-actions[bot]';
const EMAIL = '41898282+github-actions[bot]@users.noreply.github.com';
const IDENTITY = {
  GIT_AUTHOR_NAME: NAME,
  GIT_AUTHOR_EMAIL: EMAIL,
  GIT_COMMITTER_NAME: NAME,
  GIT_COMMITTER_EMAIL: EMAIL,
};

export interface Change {
  branch: string;
  file: string;
  message: string;
  /** Changes the file at `path`, which may not exist yet. It runs again after a lost race. */
  edit(path: string): Promise<void>;
}

/**
 * Commits to one file on a branch of `origin`, which starts with no parents if it is new. The
 * checkout's files, index and branches are not used, and no push is forced.
 *
 * @returns whether the file changed
 */
export async function changeOnBranch(change: Change): Promise<boolean> {
  const ref = `refs/heads/${change.branch}`;
  if (askGit(['check-ref-format', ref]).output === undefined)
    throw new UsageError(`"${change.branch}" cannot be a branch's name. Try benchmark-data.`);
  let tip = fetchTip(ref);
  for (let attempt = 1; ; attempt++) {
    const commit = await commitOn(tip, change);
    if (!commit) return false;
    const push = askGit(['push', '--no-verify', 'origin', `${commit}:${ref}`], unattended());
    if (push.output !== undefined) return true;
    await sleep(Math.random() * MAX_PAUSE_MS);
    const tried = tip;
    tip = fetchTip(ref);
    // A winner's push may hold the branch's lock a moment before it shows, hence a second try.
    if ((tip === tried && attempt > 1) || attempt === MAX_ATTEMPTS) {
      throw new UsageError(
        `Cannot push to ${change.branch}. The job needs \`contents: write\`, and no rule may protect that branch.\n${push.complaint}`,
      );
    }
  }
}

function fetchTip(ref: string): string | undefined {
  // Asked first, because a failed fetch does not say whether the branch or the network is missing.
  const listed = git(['ls-remote', 'origin', ref], unattended()).split('\n');
  if (!listed.some((line) => line.endsWith(`\t${ref}`))) return undefined;
  const error = fetchFromOrigin([ref]);
  if (error !== undefined) throw new UsageError(`Cannot fetch ${ref}: ${error}`);
  return commitOf('FETCH_HEAD');
}

async function commitOn(tip: string | undefined, change: Change): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'twinbench-branch-'));
  try {
    const path = join(folder, change.file);
    const index = { env: { ...unattended().env, GIT_INDEX_FILE: join(folder, 'index') } };
    // In a partial clone, reading a tree or a blob may fetch it.
    const old =
      tip && askGit(['rev-parse', '--verify', `${tip}:${change.file}`], unattended()).output;
    if (old) {
      const descriptor = openSync(path, 'w');
      git(['cat-file', 'blob', old], { ...unattended(), stdout: descriptor });
      closeSync(descriptor);
    }
    await change.edit(path);
    const blob = git(['hash-object', '-w', '--no-filters', path]);
    if (blob === old) return undefined;
    if (tip) git(['read-tree', tip], index);
    git(['update-index', '--add', '--cacheinfo', '100644', blob, change.file], index);
    const tree = git(['write-tree'], index);
    const parents = tip ? ['-p', tip] : [];
    const env = { ...process.env, ...IDENTITY };
    return git(['commit-tree', '--no-gpg-sign', ...parents, '-m', change.message, tree], { env });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
