import { spawnSync } from 'node:child_process';
import { UsageError } from '../model/usage-error.js';

// Git sets these for its hooks. Left in, they would point the base's commands at the user's index.
const NAMES_A_REPOSITORY =
  /^GIT_(DIR|WORK_TREE|IMPLICIT_WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|SHALLOW_FILE|GRAFT_FILE)$/;

export function withoutRepository(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !NAMES_A_REPOSITORY.test(name)));
}

export interface GitOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  /** A descriptor to write the output to. */
  stdout?: number;
  /** The caller can do without git: a missing one then counts as a command that failed. */
  optional?: boolean;
}

export interface GitReply {
  /** Absent if git failed. */
  output?: string;
  complaint: string;
}

export function askGit(args: string[], options: GitOptions = {}): GitReply {
  const { cwd, env = process.env, input, stdout = 'pipe', optional } = options;
  // Without this option, `status` may rewrite the user's index.
  const run = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd,
    env,
    input,
    stdio: ['pipe', stdout, 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (run.error && run.status === null && !optional)
    throw new UsageError(`This needs git, which could not be started: ${run.error.message}.`);
  return {
    output: run.status === 0 ? (run.stdout ?? '').replace(/\n$/, '') : undefined,
    complaint: run.stderr?.trim() ?? '',
  };
}

/** For commands that have no ordinary reason to fail. */
export function git(args: string[], options: GitOptions = {}): string {
  const { output, complaint } = askGit(args, options);
  if (output !== undefined) return output;
  const verb = args.find((word) => /^\w[\w-]*$/.test(word));
  throw new UsageError(`git ${verb} failed in ${options.cwd ?? '.'}:\n${complaint}`);
}

/** Splits the output of a command that was given `-z`. */
export function entries(output: string): string[] {
  return output.split('\0').filter(Boolean);
}

export function commitOf(ref: string, repository?: GitOptions): string | undefined {
  if (ref.startsWith('-')) return undefined;
  const verify = (name: string): string | undefined =>
    askGit(['rev-parse', '--quiet', '--verify', name], repository).output;
  // In two steps, since `:/text` would take the suffix for more of its text.
  const object = verify(ref);
  return object && /^[0-9a-f]+$/.test(object) ? verify(`${object}^{commit}`) : undefined;
}

export function isShallow(repository?: GitOptions): boolean {
  return git(['rev-parse', '--is-shallow-repository'], repository) === 'true';
}

/**
 * Git refuses a repository that another user owns, since its config can run commands. Whether to
 * trust it is for the user to say. Only the setting's name is the same in every language.
 */
export function refuseIfUntrusted({ complaint }: GitReply, wayOut = ''): void {
  if (!complaint.includes('safe.directory')) return;
  throw new UsageError(
    `git does not trust this repository, because another user owns it.${wayOut && ` ${wayOut}`} git says:\n${complaint}`,
  );
}
