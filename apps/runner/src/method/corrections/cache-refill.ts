import { mean, median, sum } from '../../stats/descriptive.js';
import { CACHE_REFILL } from '../tuning.js';
import type { VariantState } from '../variant-state.js';

/**
 * A preempted variant comes back to cold caches, which costs it some 0.1 ms and is most of the noise
 * on a busy machine. So a preempted batch of ordinary length counts as the mean of the ordinary ones
 * that were not. A longer batch counts as it is: those are preempted more often, and leaving them
 * out would hide a variant's pauses.
 */
export function cacheRefill({ trials }: VariantState): number[] {
  return trials.map(({ slices }) => {
    const batches = slices.flatMap(({ batchesNs, interrupted = [] }) =>
      batchesNs.map((ns, index) => ({ ns, interrupted: interrupted.includes(index) })),
    );
    const typicalNs = median(batches.map(({ ns }) => ns));
    const ordinary = batches.filter(
      ({ ns }) =>
        ns >= CACHE_REFILL.minBatchShare * typicalNs && ns <= typicalNs + CACHE_REFILL.maxNs,
    );
    const clean = ordinary.filter(({ interrupted }) => !interrupted).map(({ ns }) => ns);
    if (2 * clean.length <= ordinary.length) return 0;
    return sum(ordinary.map(({ ns }) => ns)) - ordinary.length * mean(clean);
  });
}
