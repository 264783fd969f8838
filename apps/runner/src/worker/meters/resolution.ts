import type { Clock } from '@twinbench/clock';
import type { ThreadUsage } from '@twinbench/host';
import { RESOLUTION } from '../../method/tuning.js';

/** The smallest step between readings: the clock's tick, or the cost of a reading if that is more. */
export function measureResolutionNs(clock: Clock): number {
  const { minSteps, maxSteps, maxNs } = RESOLUTION;
  let smallest = Number.POSITIVE_INFINITY;
  let totalNs = 0;
  for (let steps = 0; steps < minSteps || (steps < maxSteps && totalNs < maxNs); steps++) {
    const first = clock.now();
    let next = clock.now();
    while (next === first) next = clock.now();
    smallest = Math.min(smallest, next - first);
    totalNs += next - first;
  }
  return smallest;
}

/**
 * The step of the thread's CPU clock, if that is too coarse to account for a batch. Reading it takes
 * CPU time, so a fine one moves from each reading to the next.
 */
export function coarseCpuStepNs(readUsage: () => ThreadUsage | undefined): number | undefined {
  // The first change may come at once, if a coarse clock was about to step.
  for (let steps = 0; steps < RESOLUTION.minSteps; steps++) {
    const first = readUsage();
    if (!first) return undefined;
    let [next, repeats] = [readUsage() as ThreadUsage, 0];
    for (; next.threadCpuNs === first.threadCpuNs; repeats++) {
      const isStuck = next.elapsedNs - first.elapsedNs > RESOLUTION.maxCpuStepNs;
      if (isStuck && repeats >= RESOLUTION.coarseRepeats) return RESOLUTION.maxCpuStepNs;
      next = readUsage() as ThreadUsage;
    }
    const stepNs = next.threadCpuNs - first.threadCpuNs;
    if (repeats >= RESOLUTION.coarseRepeats && stepNs > RESOLUTION.fineCpuStepNs) return stepNs;
  }
  return undefined;
}
