import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../../model/result.js';
import { UsageError } from '../../model/usage-error.js';
import {
  askGit,
  commitOf,
  entries,
  type GitOptions,
  git,
  isShallow,
  withoutRepository,
} from '../../system/git.js';

/** A working tree, and how to run git on it. `cwd` is its root, as a real path. */
export type Repository = Required<Pick<GitOptions, 'cwd' | 'env'>>;

export type Base = NonNullable<Result['base']>;

export function findRepository(): Repository {
  const cwd = process.cwd();
  const clean = withoutRepository(process.env);
  const ask = ['rev-parse', '--show-toplevel', '--absolute-git-dir'];
  const found = askGit(ask, { cwd, env: clean });
  // GIT_DIR counts only where no repository is found without it: a hook's may be relative.
  const output = found.output ?? askGit(ask, { cwd, env: process.env }).output;
  if (output === undefined) {
    throw new UsageError(
      `A check compares the working tree with a commit, so run it inside a git repository. git says: ${found.complaint}`,
    );
  }
  const [root, gitDir] = output.split('\n') as [string, string];
  return {
    cwd: realpathSync.native(root),
    env: { ...clean, GIT_DIR: gitDir, GIT_WORK_TREE: root },
  };
}

export function resolveBase(ref: string, repository: Repository): Base {
  const sha = commitOf(ref, repository);
  if (sha) return { ref, sha };
  throw new UsageError(
    `--base "${ref}" is no commit in this repository. ${wayOut(ref, repository)}`,
  );
}

function wayOut(ref: string, repository: Repository): string {
  const examples = 'Name a branch, a tag or a commit, such as main or HEAD~1';
  if (ref === '' || ref.startsWith('-') || ref.includes('..')) return `${examples}.`;
  const remote = git(['remote'], repository)
    .split('\n')
    .find((name) => name && commitOf(`${name}/${ref}`, repository));
  if (remote) return `Try --base ${remote}/${ref}.`;
  if (isShallow(repository)) {
    return (
      'This is a shallow clone, which lacks older commits and other branches. Get them with ' +
      '`git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"`, or give actions/checkout `fetch-depth: 0`.'
    );
  }
  if (!commitOf('HEAD', repository)) return 'It has no commit yet: make one first.';
  return `${examples}. If it is on a remote, \`git fetch\` it first.`;
}

/** What such commits changed would be put down to the working tree, in reverse. */
export function countCommitsOnlyOnBase({ sha }: Base, repository: Repository): number {
  // Where the history is cut off, every commit looks unrelated.
  if (!askGit(['merge-base', 'HEAD', sha], repository).output) return 0;
  return Number(git(['rev-list', '--count', `HEAD..${sha}`, '--'], repository));
}

/** The files that git tracks or would track, by their full paths. Some may have been deleted. */
export function sourceFiles(repository: Repository): string[] {
  const listed = git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], repository);
  return [...new Set(entries(listed))].map((file) => join(repository.cwd, file));
}

/** The tracked files that differ from the base's, by their full paths. */
export function changedFiles({ sha }: Base, repository: Repository): string[] {
  // Unlike `git diff`, these never refresh the index. The price is that a touched file counts.
  const listed = git(['diff-index', '-z', '--name-only', sha, '--'], repository);
  return entries(listed).map((file) => join(repository.cwd, file));
}
