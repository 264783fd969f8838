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

export interface Narration {
  /** What is being prepared: `the base`, or a commit. */
  name: string;
  /** What to do if a command fails. */
  wayOut: string;
  onStep(text: string): void;
  onProgress(text: string): void;
}

/** Installs and builds the base. */
export async function prepareBase(
  steps: Step[],
  roots: Roots,
  scratch: Scratch,
  { name, wayOut, onStep, onProgress }: Narration,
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
    onStep(`Preparing ${name}: ${command}${where}`);
    mkdirSync(cwd, { recursive: true });
    const onLine = (line: string): void =>
      onProgress(`Preparing ${name}: ${plain(line.trim().slice(0, SHOWN_LENGTH))}`);
    const job = { command, cwd, env: { ...env, PWD: cwd }, shell: true, onLine };
    const failure = await runJob(job, scratch.supervisor);
    if (!failure) continue;
    throw new UsageError(`Cannot prepare ${name}: \`${command}\`${where} ${failure}\n${wayOut}`);
  }
}
