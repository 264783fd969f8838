import { UsageError } from '../../model/usage-error.js';
import { askGit, commitOf, git, isShallow, refuseIfUntrusted } from '../../system/git.js';
import { fetchFromOrigin } from './remote.js';
import { annotate, type WorkflowEvent } from './workflow.js';

// The last is git's own number for all of the history.
const DEPTHS = [50, 1_000, 2 ** 31 - 1];

/** The commit to measure against, fetched if the checkout lacks it. `ref` overrides the event. */
export function findBase(event: WorkflowEvent, ref?: string): string {
  if (event.name === 'pull_request_target') {
    throw new UsageError(
      "pull_request_target would run a fork's code with write access. Use `on: pull_request`, which works for forks too.",
    );
  }
  if (ref?.startsWith('npm:')) return ref;
  refuseIfUntrusted(
    askGit(['rev-parse', '--git-dir']),
    'In a job with `container:`, run `git config --global --add safe.directory "$GITHUB_WORKSPACE"` in a step before this one.',
  );
  const head = commitOf('HEAD');
  if (!head) throw new UsageError('There is no git checkout here. Run actions/checkout first.');
  if (ref) return obtain(ref);

  // A shallow clone hides a commit's parents from every command but this one.
  const header = git(['cat-file', 'commit', head]).split('\n\n')[0] as string;
  const [first, second] = [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  if (event.pull_request) {
    // GitHub's trial merge may be onto a newer commit than the event names.
    if (first && second === event.pull_request.head.sha) return obtain(first);
    return branchPoint(head, event.pull_request.base.sha);
  }
  if (event.merge_group) return obtain(event.merge_group.base_sha);
  const { before } = event;
  // A new branch's `before` is all zeros.
  if (event.name === 'push' && before && !/^0+$/.test(before)) {
    if (commitOf(before) || fetchFromOrigin([before]) === undefined) return before;
    annotate(
      'notice',
      `${before.slice(0, 7)} cannot be fetched, as after a force push, so the base is this commit's parent.`,
    );
  }
  if (first) return obtain(first);
  throw new UsageError(
    'This is the first commit, so there is no base. The next one will have one.',
  );
}

function obtain(ref: string): string {
  const known = commitOf(ref);
  if (known) return known;
  // In a refspec, a colon would write to a local branch.
  if (
    askGit(['check-ref-format', '--allow-onelevel', ref]).output === undefined ||
    /^[-+]/.test(ref)
  )
    throw new UsageError(
      `The base "${ref}" is not here, and is no branch, tag or commit to fetch. For one such as HEAD~1, give actions/checkout \`fetch-depth: 0\`.`,
    );
  const error = fetchFromOrigin([ref.replace(/^origin\//, '')]);
  // A checkout that keeps no credentials cannot fetch, but may have the branch already.
  const found = commitOf(error === undefined ? 'FETCH_HEAD' : `refs/remotes/origin/${ref}`);
  if (found) return found;
  throw cannotFetch(ref, error ?? '');
}

/** Against the base branch's tip, what others have merged since would count as this change's. */
function branchPoint(head: string, baseTip: string): string {
  obtain(baseTip);
  let found = askGit(['merge-base', head, baseTip]).output;
  for (const depth of DEPTHS) {
    if (found || !isShallow()) break;
    const error = fetchFromOrigin([head, baseTip], depth);
    if (error !== undefined) throw cannotFetch(baseTip, error);
    found = askGit(['merge-base', head, baseTip]).output;
  }
  if (found && found !== head) return found;
  throw new UsageError(
    "The checkout holds none of this pull request's commits. Give actions/checkout no `ref`, or set the `base` input.",
  );
}

function cannotFetch(ref: string, error: string): UsageError {
  return new UsageError(
    `Cannot fetch the base "${ref}" from origin. If the name is right, give actions/checkout \`fetch-depth: 0\`.\n${error}`,
  );
}
