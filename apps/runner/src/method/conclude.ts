import type { PlannedCase } from '../model/plan.js';
import { isUnreliable } from '../model/reliability.js';
import type { CaseResult, MeasuredVariant, VariantResult } from '../model/result.js';
import { judge, toRatio } from '../stats/ratio.js';
import { countersOf } from './counters.js';
import { flagDroppers } from './diagnostics/dead-code.js';
import { warningsFor } from './diagnostics/diagnose.js';
import { figuresOf } from './figures.js';
import { estimateRatio } from './pauses.js';
import { isSettled, settlingHint } from './stopping.js';
import type { VariantState } from './variant-state.js';

export interface Criteria {
  /** As a fraction: 0.02 for 2%. */
  threshold: number;
  /** The chance of error that one comparison is allowed. */
  alpha: number;
}

export function concludeCase(
  planned: PlannedCase,
  states: VariantState[],
  criteria: Criteria,
): CaseResult {
  const results = states.map(resultOf);
  flagDroppers(states, results, planned.baseline);
  const baseline = results.find(({ name }) => name === planned.baseline) as VariantResult;
  return {
    suite: planned.suite,
    file: planned.file.label,
    params: planned.params,
    baseline: planned.baseline,
    alpha: criteria.alpha,
    variants: results.map((variant) =>
      variant === baseline || variant.status !== 'ok'
        ? variant
        : compare(variant, baseline, criteria),
    ),
  };
}

function resultOf(state: VariantState): VariantResult {
  const { name, backend, algorithm, nodeOptions } = state.variant;
  const identity = {
    name,
    backend,
    algorithm,
    printed: state.printed || undefined,
    nodeOptions: nodeOptions.length > 0 ? nodeOptions : undefined,
  };
  if (state.failure) return { ...identity, ...state.failure, warnings: [] };
  const figures = figuresOf(state);
  const counters = state.counts && countersOf(state.counts.flat());
  return { ...identity, ...figures, counters, warnings: warningsFor(state, figures) };
}

function compare(
  { trials, ...variant }: MeasuredVariant,
  baseline: VariantResult,
  { threshold, alpha }: Criteria,
): MeasuredVariant {
  if (baseline.status !== 'ok') {
    const message = `There is no ratio, because the baseline "${baseline.name}" was not measured.`;
    return {
      ...variant,
      warnings: [...variant.warnings, { code: 'no-baseline', message }],
      trials,
    };
  }
  const estimate = estimateRatio([[trials, baseline.trials]]);
  const ratio = toRatio(estimate, alpha);
  const suspect = [variant, baseline].find(isUnreliable);
  if (suspect) {
    const hint = `Mend the warning on "${suspect.name}" first.`;
    return { ...variant, ratio, verdict: 'inconclusive', hint, trials };
  }
  const verdict = judge(ratio, threshold);
  const hint =
    verdict === 'inconclusive'
      ? settlingHint(estimate, trials.length, threshold, alpha)
      : undefined;
  return { ...variant, ratio, verdict, hint, trials };
}

/** No number of trials settles a comparison with work that was optimised away. */
export function isCaseSettled({ variants, baseline }: CaseResult, threshold: number): boolean {
  if (variants.some((variant) => variant.name === baseline && isUnreliable(variant))) return true;
  return variants.every(
    (variant) =>
      variant.status !== 'ok' ||
      !variant.ratio ||
      isUnreliable(variant) ||
      isSettled(variant.ratio, threshold),
  );
}
