import type { Clock } from '@twinbench/clock';

/** The smallest step between readings: the clock's tick, or the cost of a reading if that is more. */
export function measureResolutionNs(clock: Clock): number {
  let smallest = Number.POSITIVE_INFINITY;
  let totalNs = 0;
  for (let steps = 0; steps < 3 || (steps < 100 && totalNs < 1e6); steps++) {
    const first = clock.now();
    let next = clock.now();
    while (next === first) next = clock.now();
    smallest = Math.min(smallest, next - first);
    totalNs += next - first;
  }
  return smallest;
}
