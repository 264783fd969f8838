import type { Commit } from '../../model/bisect.js';
import { UsageError } from '../../model/usage-error.js';
import { askGit, git, isShallow } from '../../system/git.js';
import type { Base, Repository } from '../check/repository.js';

/** What the search needs to know of commits. */
export interface History {
  /** One line of descent, from `good` to `bad` inclusive. At a merge it keeps to the first parent if it can. */
  line(good: string, bad: string): string[];
  /** The branches that a commit merges into its parent `into`, each from where it forked to its tip. */
  branches(sha: string, into: string): [fork: string, tip: string][];
  describe(sha: string): Commit;
}

export function gitHistory(repository: Repository): History {
  const list = (...args: string[]): string => git(['rev-list', ...args, '--'], repository);
  return {
    line(good, bad) {
      const rows = list('--parents', '--ancestry-path', `${good}..${bad}`).split('\n');
      const parents = new Map(
        rows.map((row) => row.split(' ')).map(([sha, ...rest]) => [sha, rest]),
      );
      const line = [bad];
      for (let sha = bad; sha !== good; line.push(sha))
        sha = parents.get(sha)?.find((one) => one === good || parents.has(one)) ?? good;
      return line.reverse();
    },
    branches(sha, into) {
      const [, ...parents] = list('--parents', '--max-count=1', sha).split(' ');
      return parents.flatMap((tip): [string, string][] => {
        const fork = tip !== into && askGit(['merge-base', into, tip], repository).output;
        return fork && fork !== tip ? [[fork, tip]] : [];
      });
    },
    describe(sha) {
      // After a line that names the commit.
      const [, subject = ''] = list('--format=%s', '--encoding=UTF-8', '-1', sha).split('\n');
      return { sha, subject };
    },
  };
}

export function refuseUnlessAncestor(good: Base, bad: Base, repository: Repository): void {
  const fork = askGit(['merge-base', good.sha, bad.sha], repository).output;
  const ends = `--good ${good.ref} and --bad ${bad.ref}`;
  if (good.sha === bad.sha)
    throw new UsageError(`${ends} are one commit. Give --good one from before the slowdown.`);
  if (fork === good.sha) return;
  if (fork === bad.sha)
    throw new UsageError(
      `${ends} are in the wrong order. Swap them; --faster looks for a speed-up.`,
    );
  if (fork)
    throw new UsageError(
      `${ends} are on different branches. Try --good ${fork.slice(0, 12)}, where they part.`,
    );
  const wayOut = isShallow(repository)
    ? 'This is a shallow clone: get the rest with `git fetch --unshallow`.'
    : 'Give --good an ancestor of --bad.';
  throw new UsageError(`${ends} share no history. ${wayOut}`);
}

export function hasUncommittedChanges(repository: Repository): boolean {
  return git(['status', '--porcelain', '--untracked-files=no'], repository) !== '';
}
