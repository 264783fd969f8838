import { median, sum } from '../../stats/descriptive.js';
import { worstPauseNs } from '../pauses.js';
import { STALLS } from '../tuning.js';
import type { VariantState } from '../variant-state.js';

/**
 * A hypervisor can stop the CPU and report nothing. A variant's own pause comes again, in other
 * trials or in the pilot's warm-up. So a pause that is far longer than nearly all of those had is
 * taken for a stall, and is cut down to the longest that they had.
 */
export function stalls({ trials, pilotPauseNs = 0 }: VariantState): number[] {
  const pausesNs = trials.map(({ slices }) => worstPauseNs(slices));
  const ranked = [...pausesNs, pilotPauseNs].toSorted((a, b) => b - a);
  const usualNs = ranked[Math.ceil(trials.length / STALLS.trialsPerStall)] ?? 0;
  const stallFromNs = Math.max(STALLS.overUsual * usualNs, STALLS.minNs);

  return trials.map(({ slices }) => {
    const batchesNs = slices.flatMap((slice) => slice.batchesNs);
    if (trials.length < STALLS.minTrials || batchesNs.length < STALLS.minBatches) return 0;
    const typicalNs = median(batchesNs);
    const excessNs = sum(
      batchesNs.filter((ns) => ns - typicalNs > stallFromNs).map((ns) => ns - typicalNs - usualNs),
    );
    return excessNs <= STALLS.maxNs ? excessNs : 0;
  });
}
