import type { Warning } from '../../model/result.js';
import { sum } from '../../stats/descriptive.js';
import type { Figures } from '../figures.js';
import { spentNs } from '../pauses.js';
import { DIAGNOSTICS } from '../tuning.js';
import type { TrialRecord } from '../variant-state.js';

export function cold(records: TrialRecord[], { trials, nsPerCall }: Figures): Warning | undefined {
  const { timesEachCall, repeats } = (records[0] as TrialRecord).setup;
  if (!timesEachCall || nsPerCall * repeats > DIAGNOSTICS.cold.maxCallNs) return undefined;
  const untimedNs =
    sum(records.map(({ slices }) => spentNs(slices))) - sum(trials.map((trial) => trial.ownNs));
  const resetNs = (untimedNs * repeats) / sum(trials.map((trial) => trial.calls));
  if (resetNs < DIAGNOSTICS.cold.minResetNs) return undefined;
  return {
    code: 'cold',
    message:
      'Its `beforeEach` takes so much longer than the call that the time is mostly of waking up cold code. Do more work in a call, or less in the reset.',
  };
}
