import { sum } from '../../stats/descriptive.js';
import type { VariantState } from '../variant-state.js';

/** The time for which the scheduler, or a hypervisor that says so, gave the CPU to someone else. */
export function preemption({ trials }: VariantState): number[] {
  return trials.map(({ slices }) =>
    sum(slices.map((slice) => slice.elapsedNs - sum(slice.batchesNs))),
  );
}
