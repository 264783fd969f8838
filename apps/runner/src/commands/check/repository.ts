import { existsSync, realpathSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Result } from '../../model/result.js';
import { didYouMean } from '../../model/suggest.js';
import { UsageError } from '../../model/usage-error.js';
import {
  askGit,
  commitOf,
  entries,
  type GitOptions,
  git,
  isShallow,
  refuseIfUntrusted,
  withoutRepository,
} from '../../system/git.js';
import { upTo } from './paths.js';

const MAX_BRANCHES_LISTED = 5;

/** A working tree, and how to run git on it. `cwd` is its root, as a real path. */
export interface Repository extends Required<Pick<GitOptions, 'cwd' | 'env'>> {
  /** A plain folder, which will do where the base is no commit. */
  lacksGit?: true;
}

export type Base = NonNullable<Result['base']>;

export function findRepository({ needsGit = true } = {}): Repository {
  const cwd = process.cwd();
  const clean = withoutRepository(process.env);
  const ask = ['rev-parse', '--show-toplevel', '--absolute-git-dir'];
  const found = askGit(ask, { cwd, env: clean, optional: !needsGit });
  // GIT_DIR counts only where no repository is found without it: a hook's may be relative.
  const output = found.output ?? askGit(ask, { cwd, optional: !needsGit }).output;
  if (output === undefined) {
    refuseIfUntrusted(found);
    if (!needsGit) return { cwd: nearestPackage(), env: clean, lacksGit: true };
    throw new UsageError(
      `This measures a commit, so run it inside a git repository. git says: ${found.complaint}`,
    );
  }
  const [root, gitDir] = output.split('\n') as [string, string];
  return {
    cwd: realpathSync.native(root),
    env: { ...clean, GIT_DIR: gitDir, GIT_WORK_TREE: root },
  };
}

function nearestPackage(): string {
  const here = realpathSync.native('.');
  return upTo(here, parse(here).root).find((one) => existsSync(join(one, 'package.json'))) ?? here;
}

/** A branch that only a remote has, as in most CI checkouts, is taken from there. */
export function resolveBase(ref: string, repository: Repository, flag = '--base'): Base {
  const sha = commitOf(ref, repository);
  if (sha) return { ref, sha };
  const [only, another] = onRemotes(ref, repository);
  if (only && (!another || only.ref === `origin/${ref}`)) return only;
  const advice = only ? `Write ${only.ref} or ${another?.ref}.` : wayOut(ref, repository);
  throw new UsageError(`${flag} "${ref}" is no commit in this repository. ${advice}`);
}

/** With origin's first. */
function onRemotes(ref: string, repository: Repository): Base[] {
  // `HEAD~9` is not meant as `origin/HEAD~9`.
  if (!/^(?!HEAD\b)\w/.test(ref)) return [];
  const remotes = new Set(['origin', ...git(['remote'], repository).split('\n').filter(Boolean)]);
  return [...remotes].flatMap((remote) => {
    const sha = commitOf(`refs/remotes/${remote}/${ref}`, repository);
    return sha ? { ref: `${remote}/${ref}`, sha } : [];
  });
}

function wayOut(ref: string, repository: Repository): string {
  if (!commitOf('HEAD', repository)) return 'It has no commit yet: make one first.';
  const names = (...kinds: string[]): string[] =>
    git(['for-each-ref', '--sort=-committerdate', '--format=%(refname)', ...kinds], repository)
      .split('\n')
      .filter((name) => name && !name.endsWith('/HEAD'))
      .map((name) => name.replace(/^refs\/\w+\//, ''));
  const branches = [...names('refs/heads'), ...names('refs/remotes')];
  const isTrunk = (name: string): boolean => /(^|\/)(main|master|trunk)$/.test(name);
  const listed = [...new Set([...branches.filter(isTrunk), ...branches])];
  const examples = `Name a branch, a tag or a commit, such as ${listed.slice(0, MAX_BRANCHES_LISTED).join(', ') || 'HEAD'}.`;
  if (ref === '' || ref.startsWith('-') || ref.includes('..')) return examples;
  const fetching = isShallow(repository)
    ? 'This is a shallow clone, which lacks older commits and other branches. Get them with ' +
      '`git fetch --unshallow origin "+refs/heads/*:refs/remotes/origin/*"`, or give actions/checkout `fetch-depth: 0`.'
    : 'If it is on a remote, `git fetch` it first.';
  return `${examples} ${fetching}${didYouMean(ref, [...branches, ...names('refs/tags')])}`;
}

/** What such commits changed would be put down to the working tree, in reverse. */
export function countCommitsOnlyOnBase({ sha }: Base, repository: Repository): number {
  // Where the history is cut off, every commit looks unrelated.
  if (!askGit(['merge-base', 'HEAD', sha], repository).output) return 0;
  return Number(git(['rev-list', '--count', `HEAD..${sha}`, '--'], repository));
}

/** The files that git tracks or would track, by their full paths. Some may have been deleted. */
export function sourceFiles(repository: Repository): string[] {
  if (repository.lacksGit) {
    const options = { cwd: repository.cwd, ignore: ['**/node_modules/**'] };
    return globSync('**', options).map((file) => resolve(repository.cwd, file));
  }
  const listed = git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], repository);
  return [...new Set(entries(listed))].map((file) => join(repository.cwd, file));
}

/** The tracked files that differ from the base's, by their full paths. */
export function changedFiles({ sha }: Base, repository: Repository): string[] {
  // Unlike `git diff`, these never refresh the index. The price is that a touched file counts.
  const listed = git(['diff-index', '-z', '--name-only', sha, '--'], repository);
  return entries(listed).map((file) => join(repository.cwd, file));
}
