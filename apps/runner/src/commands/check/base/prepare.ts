import { mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';
import { plain } from '../../../report/terminal/layout.js';
import type { Roots } from '../paths.js';
import { withCorepack } from './corepack.js';
import { baseEnvironment } from './environment.js';
import { runJob } from './job.js';
import type { Step } from './recipe.js';
import type { Scratch } from './scratch.js';

const SHOWN_LENGTH = 50;

/** Installs and builds the base. */
export async function prepareBase(
  steps: Step[],
  roots: Roots,
  scratch: Scratch,
  { onStep, onProgress }: Record<'onStep' | 'onProgress', (text: string) => void>,
): Promise<void> {
  const env: NodeJS.ProcessEnv = {
    ...withCorepack(baseEnvironment(roots), join(scratch.temp, 'corepack')),
    TWINBENCH_WORKING_TREE: roots.tree,
    TMPDIR: scratch.temp,
    TEMP: scratch.temp,
    TMP: scratch.temp,
    // Under `npm run --workspace` or `pnpm --filter`, these would redirect the base's commands too.
    npm_config_workspace: undefined,
    npm_config_workspaces: undefined,
    npm_config_recursive: undefined,
    npm_config_filter: undefined,
  };
  for (const { command, cwd } of steps) {
    const folder = relative(roots.base, cwd);
    const where = folder && ` (in ${folder})`;
    onStep(`Preparing the base: ${command}${where}`);
    mkdirSync(cwd, { recursive: true });
    const onLine = (line: string): void =>
      onProgress(`Preparing the base: ${plain(line.trim().slice(0, SHOWN_LENGTH))}`);
    const job = { command, cwd, env: { ...env, PWD: cwd }, shell: true, onLine };
    const failure = await runJob(job, scratch.supervisor);
    if (!failure) continue;
    throw new UsageError(
      `The base could not be prepared: \`${command}\`${where} ${failure}\n` +
        'Give the command that installs and builds it with --prepare, or --no-prepare if it needs none. If that commit is broken, name another --base.',
    );
  }
}
