import { inspect } from 'node:util';
import type { Failure } from '../model/protocol.js';
import { userFrame } from './frames.js';
import { sourcePosition } from './loader/compile/source-maps.js';

const MAX_MESSAGE_LENGTH = 2_000;
const ALIVE_TOGETHER = 'Variants are alive together, each in its own process.';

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
  const advice = adviceOnSharing(error) ?? (cause instanceof Error && adviceOnSharing(cause));
  const lines = [own, explains && `Caused by: ${shorten(cause.message)}${place(cause)}`, advice];
  const message = lines.filter(Boolean).join('\n');
  return { status: 'error', message, ...(advice && { mayBeClash: true }) };
}

/** For the errors that come of two variants claiming one thing. */
function adviceOnSharing({ code, syscall, message }: NodeJS.ErrnoException): string | undefined {
  const text = `${code} ${message}`;
  if (/\bEADDRINUSE\b/.test(text) && /:\d+\b/.test(message))
    return `${ALIVE_TOGETHER} Listen on port 0, and ask the server which port it got.`;
  const isTaken =
    /\b(EADDRINUSE|EEXIST|EBUSY|ELOCKED|SQLITE_BUSY|LEVEL_LOCKED)\b|database is locked/;
  const wasRemoved = code === 'ENOENT' && /^(unlink|rmdir|rm|lstat|rename)$/.test(`${syscall}`);
  if (!isTaken.test(text) && !wasRemoved) return undefined;
  return `${ALIVE_TOGETHER} If they share this file, give each its own, in a folder from \`fs.mkdtemp\`.`;
}

function place(error: Error): string {
  // V8 formats a stack when it is first read, so this is in time to get TypeScript's own lines.
  process.setSourceMapsEnabled(true);
  const frame = userFrame(error.stack);
  if (!frame) return '';
  const { line, column } = sourcePosition(frame);
  return ` (${frame.shown}:${line}:${column})`;
}

function shorten(text: string): string {
  return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
}
