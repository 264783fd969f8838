import type { Slice } from '../../model/protocol.js';
import type { Warning } from '../../model/result.js';
import { median, quantile } from '../../stats/descriptive.js';
import { DIAGNOSTICS } from '../tuning.js';
import type { VariantState } from '../variant-state.js';

export function unsteady({ trials, neverWarm }: VariantState): Warning | undefined {
  const warn = (message: string): Warning => ({ code: 'unsteady', message });
  const trends = trials.map(({ slices }) => trend(slices));
  // The machine's drift goes either way; only the variant's own goes the same way in most trials.
  const { factor, quantile: few, fewTrials, factorInFew } = DIAGNOSTICS.trend;
  const limit = trials.length < fewTrials ? factorInFew : factor;
  if (quantile(trends, few) > limit) {
    return warn('It gets slower as it runs. If calls build up state, reset that in `beforeEach`.');
  }
  if (neverWarm || quantile(trends, 1 - few) < 1 / limit) {
    return warn(
      'It was still getting faster, or its threads were still busy between calls, when warm-up ended. A larger --budget allows a longer one.',
    );
  }
  if (trials.filter(({ steady }) => !steady).length <= trials.length / 2) return undefined;
  return warn(
    'Its time never became steady in warm-up. If calls build up state, reset that in `beforeEach`; otherwise raise --budget.',
  );
}

/** The second half of a trial's time per call, over the first half's. */
function trend(slices: Slice[]): number {
  const typical = (part: Slice[]): number => median(part.flatMap((slice) => slice.batchesNs));
  const half = slices.length / 2;
  return typical(slices.slice(half)) / typical(slices.slice(0, half));
}
