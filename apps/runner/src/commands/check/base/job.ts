import { stripVTControlCharacters } from 'node:util';
import { type ChildOptions, describeEnd } from '../../../system/processes/child.js';
import { Printed } from '../../../system/processes/printed.js';
import type { Supervisor } from '../../../system/processes/supervisor.js';

// For a build tool to stop the tasks that it started in groups of their own.
const GRACE_NS = 2e9;
const SHOWN_LINES = 40;

export interface Job extends Omit<ChildOptions, 'onData'> {
  onLine?(latest: string): void;
}

/**
 * Runs a command that may take minutes. If it fails, gives how it ended and the last of what it
 * printed. Aborted, it rejects with the signal's reason.
 */
export async function runJob(
  { onLine, ...options }: Job,
  supervisor: Supervisor,
): Promise<string | undefined> {
  const printed = new Printed();
  const lines = (): string[] =>
    stripVTControlCharacters(printed.tail)
      .trim()
      .split(/[\r\n]+/);
  const onData = (chunk: Buffer): void => {
    printed.add(chunk);
    onLine?.(lines().at(-1) as string);
  };
  const exit = await supervisor.start({ ...options, graceNs: GRACE_NS, onData }).gone;
  supervisor.signal?.throwIfAborted();
  if (exit.code === 0) return undefined;
  const last = lines().slice(-SHOWN_LINES).join('\n');
  return `${describeEnd(exit)}.${last && ` It printed:\n${last.replace(/^/gm, '  ')}`}`;
}
