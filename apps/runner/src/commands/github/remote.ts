import { askGit, type GitOptions, isShallow } from '../../system/git.js';

/** actions/checkout has left the means to reach `origin`, and nobody is there to type a password. */
export function unattended(): GitOptions {
  return { env: { ...process.env, GIT_TERMINAL_PROMPT: '0' } };
}

/**
 * A whole clone stays whole: `--depth` would cut its history short for the job's later steps.
 *
 * @returns git's complaint, if it failed
 */
export function fetchFromOrigin(refs: string[], depth: number = 1): string | undefined {
  const options = [
    '--no-tags',
    '--no-recurse-submodules',
    ...(isShallow() ? [`--depth=${depth}`] : []),
  ];
  const { output, complaint } = askGit(
    ['fetch', ...options, 'origin', '--', ...refs],
    unattended(),
  );
  return output === undefined ? complaint : undefined;
}
