import { isUnreliable } from '../../model/reliability.js';
import type { VariantResult, Warning } from '../../model/result.js';
import { median } from '../../stats/descriptive.js';
import type { Figures } from '../figures.js';
import { DIAGNOSTICS } from '../tuning.js';
import type { VariantState } from '../variant-state.js';

export function optimizedAway(
  { trials, inspection }: VariantState,
  figures: Figures,
): Warning | undefined {
  const warn = (message: string): Warning => ({ code: 'optimized-away', message });
  if (inspection?.dropsResult) {
    return warn(
      'It returns nothing and changes nothing, so the optimiser may have removed its work. Return what it computes.',
    );
  }
  if (inspection?.returns === 'generator') {
    return warn(
      'It returns a generator, whose body runs only when it is read. Read it in the call.',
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

/**
 * A call can have some effect and still lose its main work to the optimiser. That cannot be proved,
 * but it is the likeliest reason why one that returns nothing beats one that returns its result.
 */
export function flagDroppers(
  states: VariantState[],
  results: VariantResult[],
  baseline: string,
): void {
  const returns = (index: number): unknown => states[index]?.inspection?.returns;
  for (const [index, one] of results.entries()) {
    if (one.status !== 'ok' || one.backend || returns(index) !== 'nothing' || isUnreliable(one))
      continue;
    const beaten = results.find(
      (rival, at) =>
        rival.status === 'ok' &&
        returns(at) === 'value' &&
        [one.name, rival.name].includes(baseline) &&
        one.nsPerCall <= DIAGNOSTICS.suspectShare * rival.nsPerCall,
    );
    if (!beaten) continue;
    const message = `It returns nothing, and beats "${beaten.name}", which returns its result. The optimiser may have removed its work: return what it computes.`;
    one.warnings.push({ code: 'optimized-away', message });
  }
}
