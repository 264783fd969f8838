import { fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { userInfo } from 'node:os';
import type { LockHolder } from './types.js';

/** Room for two texts of four-byte characters. */
export const NOTE_BYTES = 2048;
const MAX_TEXT_CHARACTERS = 200;

/** Says who holds the mutex. The mutex works without a note, so a full disk fails nothing. */
export function writeNote(fd: number, label: string | undefined): void {
  const note = {
    pid: process.pid,
    user: printable(userName()),
    label: printable(label),
    since: new Date(),
  };
  replace(fd, `${JSON.stringify(note)}\n`);
}

export function clearNote(fd: number): void {
  replace(fd, '');
}

function replace(fd: number, text: string): void {
  try {
    // Whatever file this has turned out to be, we change only what anyone could have changed.
    if ((fstatSync(fd).mode & 0o002) === 0) return;
    ftruncateSync(fd);
    writeSync(fd, text, 0);
  } catch {
    // Those who wait will hear of an unknown holder.
  }
}

export function readNote(fd: number): LockHolder {
  const { pid, user, label, since } = parse(fd);
  if (typeof pid !== 'number' || !isRunning(pid)) return { pid: undefined };
  const holder: LockHolder = { pid };
  for (const [key, value] of [
    ['user', user],
    ['label', label],
  ] as const) {
    const text = printable(value);
    if (text) holder[key] = text;
  }
  if (typeof since === 'string' && !Number.isNaN(Date.parse(since))) holder.since = new Date(since);
  return holder;
}

function parse(fd: number): Record<string, unknown> {
  try {
    const bytes = Buffer.alloc(NOTE_BYTES);
    return JSON.parse(bytes.toString('utf8', 0, readSync(fd, bytes, 0, NOTE_BYTES, 0))) ?? {};
  } catch {
    return {};
  }
}

/** Control and format characters could move a terminal's cursor, or reverse the text around them. */
function printable(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const text = value.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu, ' ').trim();
  return [...text].slice(0, MAX_TEXT_CHARACTERS).join('');
}

function isRunning(pid: number): boolean {
  if (pid <= 0) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container often runs under an id that has no name.
    return process.geteuid?.().toString();
  }
}
