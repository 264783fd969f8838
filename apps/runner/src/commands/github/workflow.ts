// What a step learns from GitHub's runner, and how it answers.
import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { UsageError } from '../../model/usage-error.js';
import { plainLines } from '../../report/terminal/layout.js';
import { MIB, readText } from '../../system/read-text.js';
import * as z from '../../vendor/zod.js';

// GitHub delivers no event of over 25 MB.
const MAX_EVENT_BYTES = 64 * MIB;

// These reach git as arguments, so nothing but a commit's name will do.
const sha = z.string().regex(/^[0-9a-f]{40,64}$/);
const side = z.object({ sha, repo: z.object({ full_name: z.string() }).nullish() });
const payload = z.object({
  before: sha.optional(),
  pull_request: z.object({ number: z.int(), base: side, head: side }).optional(),
  merge_group: z.object({ base_sha: sha }).optional(),
});

export type WorkflowEvent = z.infer<typeof payload> & { name: string };

export function variable(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new UsageError(
    `${name} is not set: \`twinbench github\` runs in a GitHub Actions job. Elsewhere, use \`twinbench check\`.`,
  );
}

export function readEvent(): WorkflowEvent {
  const name = variable('GITHUB_EVENT_NAME');
  const path = variable('GITHUB_EVENT_PATH');
  try {
    return { name, ...payload.parse(JSON.parse(readText(path, MAX_EVENT_BYTES))) };
  } catch (error) {
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new UsageError(`GITHUB_EVENT_PATH does not name an event that can be read: ${reason}`);
  }
}

export function setOutput(name: string, value: string): void {
  const end = randomUUID();
  appendFileSync(variable('GITHUB_OUTPUT'), `${name}<<${end}\n${value}\n${end}\n`);
}

export function addToSummary(markdown: string): void {
  appendFileSync(variable('GITHUB_STEP_SUMMARY'), markdown);
}

export function annotate(level: 'notice' | 'warning' | 'error', message: string): void {
  console.log(
    `::${level} title=twinbench::${plainLines(message).replace(/[%\n]/g, encodeURIComponent)}`,
  );
}

/** The runner obeys a printed line such as `::error::…`, which a suite's name may be. */
export async function withCommandsIgnored<Value>(action: () => Promise<Value>): Promise<Value> {
  const token = randomUUID();
  console.log(`::stop-commands::${token}`);
  try {
    return await action();
  } finally {
    console.log(`::${token}::`);
  }
}
