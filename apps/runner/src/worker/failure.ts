import { inspect } from 'node:util';
import type { Failure } from '../model/protocol.js';
import { userFrame } from './frames.js';

const MAX_MESSAGE_LENGTH = 2_000;

export function describeFailure(thrown: unknown): Failure {
  try {
    return describe(thrown as NodeJS.ErrnoException | null | undefined);
  } catch {
    return { status: 'error', message: 'It threw a value that cannot be shown.' };
  }
}

/** For use while `process.exit` is on the stack. */
export function describeExit(code: number): Failure {
  return { status: 'crash', message: `It called process.exit(${code})${place(new Error())}.` };
}

function describe(error: NodeJS.ErrnoException | null | undefined): Failure {
  if (typeof error?.message !== 'string') {
    return { status: 'error', message: shorten(`It threw ${inspect(error)}`) };
  }
  if (error.code === 'TWINBENCH_UNAVAILABLE') {
    return { status: 'skipped', message: shorten(error.message) };
  }
  const own = shorten(`${error.name ?? 'Error'}: ${error.message}`) + place(error);
  const cause = error.cause ?? (error as unknown as AggregateError).errors?.[0];
  const explains = cause instanceof Error && !error.message.includes(cause.message);
  return {
    status: 'error',
    message: explains ? `${own}\nCaused by: ${shorten(cause.message)}${place(cause)}` : own,
  };
}

function place(error: Error): string {
  // V8 formats a stack when it is first read, so this is in time to get TypeScript's own lines.
  process.setSourceMapsEnabled(true);
  const frame = userFrame(error.stack);
  return frame ? ` (${frame.shown}:${frame.line}:${frame.column})` : '';
}

function shorten(text: string): string {
  return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
}
