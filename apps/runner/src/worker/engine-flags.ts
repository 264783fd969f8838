// V8's flags on the command line make Node compile its own modules afresh, since its cache of them
// was made under other flags. So those that only user code depends on are set once Node is up.

import { setFlagsFromString } from 'node:v8';

const VARIABLE = 'TWINBENCH_LATE_FLAGS';

export function withLateFlags(env: NodeJS.ProcessEnv, flags: string[]): NodeJS.ProcessEnv {
  return { ...env, [VARIABLE]: flags.join(' ') };
}

/** To be called just before user code loads. */
export function setLateFlags(): void {
  const flags = process.env[VARIABLE];
  delete process.env[VARIABLE];
  if (!flags) return;
  setFlagsFromString(flags);
  // So that the processes that a variant forks get them too.
  process.execArgv.push(...flags.split(' '));
}

/**
 * Seeds V8's own generator, so a call costs what it always does. V8 reads the flag at the first
 * draw. On the command line, it would also fix the hash seed and the heap's addresses, which should
 * vary, and left set it would give every thread the same numbers.
 */
export function seedRandom(seed: number): void {
  setFlagsFromString(`--random-seed=${seed}`);
  Math.random();
  setFlagsFromString('--random-seed=0');
}

/** V8 has no other way to tell of a WASM function being compiled than a line on standard output. */
export function printCompilations(on: boolean): void {
  setFlagsFromString(`--${on ? '' : 'no-'}trace-wasm-compilation-times`);
}
