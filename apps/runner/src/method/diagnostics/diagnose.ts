import type { Warning } from '../../model/result.js';
import type { Figures } from '../figures.js';
import type { VariantState } from '../variant-state.js';
import { cold } from './cold.js';
import { optimizedAway } from './dead-code.js';
import { disturbed } from './disturbed.js';
import { stateful } from './stateful.js';
import { unsteady } from './unsteady.js';

export function warningsFor(state: VariantState, figures: Figures): Warning[] {
  const warning =
    stateful(state) ??
    cold(state.trials, figures) ??
    optimizedAway(state, figures) ??
    unsteady(state);
  const warnings = [warning, disturbed(figures)].filter((one) => one !== undefined);
  if (state.notCompared) warnings.push({ code: 'unverified', message: state.notCompared });
  return warnings;
}
