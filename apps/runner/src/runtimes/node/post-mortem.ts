// Words for a worker that could not say what went wrong itself.

import type { ChildExit } from '@twinbench/reactor';
import type { Failure, Method } from '../../model/protocol.js';
import { describeEnd } from '../../system/processes/child.js';
import { userFrame } from '../../worker/frames.js';
import { originalPosition } from '../../worker/loader/compile/source-maps.js';

const SHOWN_LENGTH = 500;
const NODE_REPORT = /-+ Native stack trace -+|KEYBOARD_INTERRUPT|<--- Last few GCs/;

const PHASES: Partial<Record<Method, string>> = {
  list: 'while its file was imported',
  load: 'while its file was imported',
  importSuite: 'while its file was imported',
  setUp: 'in its set-up',
  makeCalls: 'in its set-up, a call or `beforeEach`',
  startup: 'on the way to its first result',
  size: 'on the way to its first result',
  checkOutput: 'in `output`, `expect` or `verify`',
  tearDown: 'in its teardown',
};

const SIGNALS: Partial<Record<NodeJS.Signals, string>> = {
  SIGSEGV: ', a bad memory access in native code',
  SIGBUS: ', a bad memory access in native code',
  SIGILL: ', an instruction that this CPU does not have, or a trap',
  SIGKILL: '. The system does that when memory runs out',
};

export interface Remains {
  method: Method;
  /** Calls and resets alternate within one request, so either may have been running. */
  hasBeforeEach: boolean;
  /** The end of what it printed. */
  printed: string;
  cache: string | undefined;
}

function phase({ method, hasBeforeEach }: Remains): string {
  return PHASES[method] ?? (hasBeforeEach ? 'in a call or in `beforeEach`' : 'in a call');
}

/** The user's line in a stack that Node printed, where it did. */
function place({ printed, cache }: Remains): string {
  const frame = userFrame(printed.split(NODE_REPORT).slice(1).join(''));
  if (!frame) return '';
  const { line, column } = originalPosition(frame, cache);
  return ` (${frame.shown}:${line}:${column})`;
}

/** The end of what the variant printed, without the stacks that Node adds as it dies. */
export function lastWords(printed: string): string {
  const text = (printed.split(NODE_REPORT)[0] as string).trim();
  return text.length > SHOWN_LENGTH ? `…${text.slice(-SHOWN_LENGTH)}` : text;
}

export function crashed(exit: ChildExit, remains: Remains): Failure {
  const { printed } = remains;
  const crash = (message: string): Failure => ({ status: 'crash', message });
  if (exit.error) return crash(`Its process ${describeEnd(exit)}.`);
  if (/: bad option: /.test(printed))
    return crash(`Node refused its nodeOptions: ${lastWords(printed).split(': ').at(-1)}`);
  if (/^FATAL ERROR: .*out of memory/m.test(printed)) {
    return crash(
      `It ran out of memory ${phase(remains)}. If it needs that much, give it nodeOptions: ['--max-old-space-size=8192'].`,
    );
  }
  const why = (exit.signal && SIGNALS[exit.signal]) ?? '';
  const said = lastWords(printed) && ` It printed:\n${lastWords(printed)}`;
  return crash(`Its process ${describeEnd(exit)} ${phase(remains)}${place(remains)}${why}.${said}`);
}

export function hung(seconds: number, remains: Remains): Failure {
  const where = place(remains);
  return {
    status: 'timeout',
    message: `It was silent for ${seconds} s ${phase(remains)}${where}. If it is just slow, raise --timeout.`,
  };
}

export function flooded(limitBytes: number, remains: Remains): Failure {
  return {
    status: 'error',
    message:
      `It printed more than ${limitBytes / 2 ** 20} MiB, the limit, ${phase(remains)}. Remove the printing. ` +
      `The last of it:\n${lastWords(remains.printed).slice(-100)}`,
  };
}

export function garbled(remains: Remains): Failure {
  return {
    status: 'error',
    message: `It wrote to file descriptor 3 ${phase(remains)}. That one is the runner's; open a file instead.`,
  };
}
