import type { Runtime } from 'node:inspector';
import { demangle } from '@twinbench/host/sampler';
import type { Stack, StackFrame } from '../../model/stacks.js';
import { sourcePlace } from './places.js';

const OWN_FOLDER = new URL('../..', import.meta.url).href;
const LOOPS = new URL('../loops.js', import.meta.url).href;
// The stand-ins for other tools wrap a benchmark's body, so they lie between the loop and it.
const WRAPPERS = new URL('../suite-formats/', import.meta.url).href;
const WASM_WRAPPER = /^(js-to-wasm|wasm-to-js|GenericJSToWasm|JSToWasm)/;
// Node's own frames at the root of a callback, which say nothing about the variant.
const EVENT_LOOP = /^node:internal\/(process\/task_queues|timers|async_hooks)/;

export const WAITING: StackFrame = { name: '(waiting)', kind: 'native' };
/** V8 sees where JavaScript calls native code, and nothing of that code. */
export const NATIVE_CALL: StackFrame = { name: '(native code)', kind: 'native' };

/** V8 gives a built-in's time to its caller. If `run` is one, that is our loop. */
export const BUILT_IN: StackFrame = { name: '(built-in code)', kind: 'native' };
const CALLERS_OF_RUN = ['callUntilPromise', 'span'];

/** V8's names for time outside any function. */
const STATES = new Map<string, StackFrame>([
  ['(garbage collector)', { name: '(garbage collection)', kind: 'gc' }],
  ['(idle)', WAITING],
  ['(program)', { name: '(engine)', kind: 'native' }],
]);

export function isState(frame: StackFrame): boolean {
  return frame === BUILT_IN || [...STATES.values()].includes(frame);
}

export function isOwn(url: string): boolean {
  return url.startsWith(OWN_FOLDER);
}

/** The variant's part of a stack, outermost first. A sample of the harness itself has none. */
export function userStack(path: Runtime.CallFrame[]): Stack | undefined {
  const leaf = path.at(-1);
  if (leaf?.url.startsWith(LOOPS) && CALLERS_OF_RUN.includes(leaf.functionName)) return [BUILT_IN];
  const called = path.slice(path.findLastIndex(({ url }) => url.startsWith(LOOPS)) + 1);
  const [first] = called.filter(({ url }) => !EVENT_LOOP.test(url));
  if (!first || (isOwn(first.url) && !first.url.startsWith(WRAPPERS))) return undefined;
  const frames = called.slice(called.indexOf(first)).filter(({ url }) => !isOwn(url));
  return frames.length > 0 ? frames.map(describe) : undefined;
}

function describe(frame: Runtime.CallFrame): StackFrame {
  const { functionName, url, scriptId } = frame;
  if (WASM_WRAPPER.test(functionName))
    return { name: '(call between JavaScript and WASM)', kind: 'wasm', role: 'entry' };
  // A module that was compiled from a response has that one's URL.
  if (url.startsWith('wasm://') || url.endsWith('.wasm')) {
    const isNameless = /^(wasm-function\[\d+\]|\$func\d+)$/.test(functionName) || undefined;
    return { name: demangle(functionName.replace(/^\$/, '')), kind: 'wasm', isNameless };
  }
  if (scriptId === '0' && url === '') {
    if (functionName.startsWith('RegExp: ')) return { name: functionName, kind: 'js' };
    const state = STATES.get(functionName);
    return state ?? { ...NATIVE_CALL, name: functionName || NATIVE_CALL.name, role: 'entry' };
  }
  return { kind: 'js', ...sourcePlace(frame) };
}
