import type { Inspection } from '../../model/protocol.js';
import type { Warning } from '../../model/result.js';
import { median } from '../../stats/descriptive.js';
import type { Figures } from '../figures.js';
import { DIAGNOSTICS } from '../tuning.js';
import type { VariantState } from '../variant-state.js';

export function optimizedAway(
  { trials, inspection }: VariantState,
  figures: Figures,
): Warning | undefined {
  const warn = (message: string): Warning => ({ code: 'optimized-away', message });
  if (inspection?.losesWork) {
    return warn(
      'The optimiser removed work whose result is dropped: a copy of the call that keeps it is much slower. Return what it computes.',
    );
  }
  if (isLazy(inspection?.unread, figures.nsPerCall * (trials[0]?.setup.repeats ?? 1))) {
    const what = inspection?.unread === 'generator' ? 'a generator' : 'a lazy sequence';
    return warn(
      `It returns ${what}, which does its work only when it is read. Read it in the call.`,
    );
  }
  const each = trials[0]?.setup.timesEachCall;
  const overheadNs = median(figures.trials.map((trial) => trial.overheadNsPerCall));
  if (figures.nsPerCall > DIAGNOSTICS.overheadUncertainty[each ? 'each' : 'together'] * overheadNs)
    return undefined;
  return warn(
    each
      ? 'It is too quick to time one call at a time, as `beforeEach` requires. Do more work in a call.'
      : 'It takes no longer than an empty function. Return its result, and vary its input from call to call.',
  );
}

/** The call is too quick to have made the items that its result yields. */
function isLazy(unread: Inspection['unread'], callNs: number): boolean {
  if (typeof unread !== 'object') return unread === 'generator';
  const { minNsPerItem, maxReadingPerCall } = DIAGNOSTICS.eager;
  return callNs < unread.items * minNsPerItem || callNs * maxReadingPerCall < unread.ns;
}
