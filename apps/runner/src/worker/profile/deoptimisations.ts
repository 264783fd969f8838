// V8 tells of a deoptimisation only in a trace, which a profiled worker sends to a file.

import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { groupBy } from '../../model/group-by.js';
import type { Deoptimisation } from '../../model/schema/profile.js';
import type { StackFrame } from '../../model/stacks.js';
import { sourcePlace } from './places.js';
import { isOwn } from './user-stack.js';

const FLAG = '--redirect-code-traces-to=';
const BAILOUT =
  /^\[bailout \(kind: deopt-(?!lazy)\w+, reason: (.*?)\): begin\. .*?<JSFunction (.*?) ?\(sfi.*\n\s*;;; deoptimize at <(.*?):(\d+):(\d+)>/gm;
const INVALIDATION =
  /^\[marking dependent code .*?<SharedFunctionInfo (.+?)>.*for deoptimization, reason: (.*)\]$/gm;
// A loop's own optimised code is left when the loop ends, or when better code is ready.
const ORDINARY = /OSR|on stack replacement/i;

type Event = Omit<Deoptimisation, 'count'>;

/** Watches until the returned function is called. That one's result needs the frames that were sampled. */
export function watchDeoptimisations(): () => (frames: StackFrame[]) => Deoptimisation[] {
  const file = process.execArgv.findLast((option) => option.startsWith(FLAG))?.slice(FLAG.length);
  if (file === undefined) return () => () => [];
  // A flag that is set late implies no others.
  setFlagsFromString('--trace-deopt --trace-deopt-verbose');
  return () => {
    setFlagsFromString('--no-trace-deopt --no-trace-deopt-verbose');
    return (frames) => readDeoptimisations(readTrace(file), frames);
  };
}

function readTrace(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // V8 makes the file when it first has something to say.
    return '';
  }
}

export function readDeoptimisations(trace: string, frames: StackFrame[]): Deoptimisation[] {
  const bailouts = [...trace.matchAll(BAILOUT)].flatMap((match): Event[] => {
    const [, reason = '', functionName = '', url = '', line, column] = match;
    if (isOwn(url) || url.startsWith('node:')) return [];
    const at = { lineNumber: Number(line) - 1, columnNumber: Number(column) - 1 };
    // The place is not that of the function's name, so no other name may be taken from it.
    const place = sourcePlace({ functionName: '', url, ...at });
    return [{ ...place, name: functionName || place.name, reason }];
  });
  // These have no place, so only a name that was sampled is known to be the user's.
  const invalidations = [...trace.matchAll(INVALIDATION)].flatMap(
    ([, name, reason = '']): Event[] => {
      const frame = frames.find((one) => one.name === name && !one.file?.startsWith('node:'));
      return frame ? [{ name: frame.name, file: frame.file, line: frame.line, reason }] : [];
    },
  );
  const events = [...bailouts, ...invalidations].filter(({ reason }) => !ORDINARY.test(reason));
  return groupBy(events, (event) => event).map((group) => ({ ...group[0], count: group.length }));
}
