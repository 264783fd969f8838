// Another tool's file is a program: it prints, goes on after its import has settled, and may exit.

import { setImmediate } from 'node:timers/promises';

/** Thrown through a file's own code, to stop it where it is. */
export const STOP = new Error('twinbench stopped the file here.');

let isRunning = false;

/** Whether the file's own code is running, and not one of its benchmarks. */
export function isScriptRunning(): boolean {
  return isRunning;
}

const EVENTS = ['beforeExit', 'uncaughtException', 'unhandledRejection'];

/**
 * Lets a file run unheard until `start` calls `end`, or the file exits or has nothing left to do.
 * Rejects with the first error that it leaves uncaught.
 */
export async function runQuietly(
  start: (end: () => void, fail: (error: unknown) => void) => void,
): Promise<void> {
  const events: NodeJS.EventEmitter = process;
  const { exit, stdout, stderr } = process;
  const writes = [stdout.write, stderr.write] as const;
  const workers = EVENTS.map(
    (event) => [event, events.listeners(event) as (() => void)[]] as const,
  );
  const { promise, end, fail } = outcome();
  const handlerOf = (event: string): typeof fail => (event === 'beforeExit' ? end : fail);

  for (const [event] of workers) events.removeAllListeners(event).on(event, handlerOf(event));
  stdout.write = discard;
  stderr.write = discard;
  process.exit = (code): never => {
    if (code) fail(new Error(`It called process.exit(${code}).`));
    else end();
    throw STOP;
  };
  isRunning = true;
  try {
    start(end, fail);
    await promise;
  } finally {
    // The rest of the file's turn, and `STOP` on its way up, still belong to it.
    await setImmediate();
    isRunning = false;
    process.exit = exit;
    [stdout.write, stderr.write] = writes;
    for (const [event, listeners] of workers) {
      events.off(event, handlerOf(event));
      for (const listener of listeners) events.on(event, listener);
    }
  }
}

function outcome(): { promise: Promise<void>; end(): void; fail(error: unknown): void } {
  let end = (): void => {};
  let fail = (_: unknown): void => {};
  const promise = new Promise<void>((resolve, reject) => {
    end = (): void => resolve();
    fail = reject;
  });
  return { promise, end, fail };
}

function discard(...args: unknown[]): boolean {
  const done = args.at(-1);
  if (typeof done === 'function') process.nextTick(done);
  return true;
}
