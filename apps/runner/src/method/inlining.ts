import type { Warm } from './trial-workers.js';
import { PILOT } from './tuning.js';

/**
 * Which variants the timed loop should inline. Kept out of the loop, a function is compiled the
 * same whatever the harness does, but a CPU can run a very short one in the shadow of the call
 * itself. So the very short ones are inlined, and the line is drawn in a wide gap, so that similar
 * variants are never treated differently.
 */
export function chooseInlined(all: Warm[]): Warm[] {
  const inlined: Warm[] = [];
  for (const one of all.toSorted((a, b) => a.warm.nsPerCall - b.warm.nsPerCall)) {
    const { nsPerCall, overheadNsPerCall } = one.warm;
    const previousNs = inlined.at(-1)?.warm.nsPerCall ?? 0;
    if (nsPerCall > PILOT.inliningGap * (previousNs + overheadNsPerCall)) break;
    inlined.push(one);
  }
  return inlined;
}
