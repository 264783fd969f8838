import type { Deoptimisation, FunctionName } from './schema/profile.js';

/** One function in a sampled stack. */
export interface StackFrame extends FunctionName {
  /** `entry` is V8's or Node's code on the way into WASM or an addon, or a call back out. */
  role?: 'entry' | 'addon';
  /** Its name is only a number or an address, which the next build will change. */
  isNameless?: boolean;
}

/** Outermost first, and never empty. */
export type Stack = StackFrame[];

/** What one worker sampled. */
export interface Sampling {
  frames: StackFrame[];
  /** Each lists places in `frames`. */
  stacks: number[][];
  /** In order of time, each sample's place in `stacks`. */
  samples: number[];
  /** Of the quickest batch, which a busy machine disturbs least. */
  nsPerCall: number;
  deoptimisations: Deoptimisation[];
  notes: string[];
}

/** A tree of calls, with the times of one call of the variant. */
export interface CallTree extends FunctionName {
  /** With its children's. */
  ns: number;
  children: CallTree[];
}

/** Tells functions apart within one build. */
export function functionKey({ kind, name, file, line }: FunctionName): string {
  return JSON.stringify([kind, name, file, line]);
}

/** The same from one commit to the next, in which lines move. */
export function lastingKey({ kind, name, file }: FunctionName): string {
  return JSON.stringify([kind, name, file]);
}

export function nameOnly({ name, kind, file, line }: FunctionName): FunctionName {
  return { name, kind, file, line };
}

/** `validate, lib.ts:12` */
export function functionLabel({ name, file, line }: Omit<FunctionName, 'kind'>): string {
  return file === undefined ? name : `${name}, ${file}${line === undefined ? '' : `:${line}`}`;
}
