import type { PlannedCase } from '../model/plan.js';
import { isUnreliable } from '../model/reliability.js';
import type {
  CaseResult,
  MeasuredVariant,
  TwinComparison,
  VariantResult,
  Verdict,
} from '../model/result.js';
import { findTwins, type Twins } from '../model/twins.js';
import { whatIsKnown } from '../model/what-is-known.js';
import { judge, nsPerCall, toRatio } from '../stats/ratio.js';
import { countersOf } from './counters.js';
import { warningsFor } from './diagnostics/diagnose.js';
import { estimateRatio } from './estimate.js';
import { figuresOf } from './figures.js';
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
  const alphas = new Map(
    states.map((one) => [one.variant.name, one.settledAtAlpha ?? criteria.alpha]),
  );
  const criteriaOf = ({ name }: VariantResult): Criteria => ({
    ...criteria,
    alpha: alphas.get(name) as number,
  });
  const baseline = results.find(({ name }) => name === planned.baseline) as VariantResult;
  const variants = results.map((one) =>
    one === baseline || one.status !== 'ok' ? one : compare(one, baseline, criteriaOf(one)),
  );
  const reliable = variants
    .filter((one) => one.status === 'ok')
    .filter((one) => !isUnreliable(one));
  const twins = concludeTwins(reliable, planned.baseline, criteriaOf);
  return {
    suite: planned.suite,
    file: planned.file.label,
    params: planned.params,
    baseline: planned.baseline,
    alpha: criteria.alpha,
    variants,
    ...(twins.length > 0 && { twins }),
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
  if (state.failure) {
    const { status, message } = state.failure;
    return { ...identity, status, message, warnings: [] };
  }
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
  const ratio = toRatio(estimateRatio([[trials, baseline.trials]]), alpha);
  // If it left early, the machine's speed may have changed since. Its time stays on the baseline's scale.
  const drift = baseline.nsPerCall / nsPerCall(baseline.trials.slice(0, trials.length));
  const compared = { ...variant, nsPerCall: variant.nsPerCall * drift, ratio, alpha };
  const suspect = [variant, baseline].find(isUnreliable);
  if (suspect) {
    const hint = `Mend the warning on "${suspect.name}" first.`;
    return { ...compared, verdict: 'inconclusive', hint, trials };
  }
  const verdict = judge(ratio, threshold);
  const hint = verdict === 'inconclusive' ? whatIsKnown(ratio) : undefined;
  return { ...compared, verdict, hint, trials };
}

function concludeTwins(
  variants: MeasuredVariant[],
  baseline: string,
  criteriaOf: (variant: VariantResult) => Criteria,
): TwinComparison[] {
  const judged = ({ wasm, native }: Twins<MeasuredVariant>): TwinFactor => {
    // A pair has only the trials of the one that left first, and so that look's chance of error.
    const leftFirst = native.trials.length < wasm.trials.length ? native : wasm;
    return compareTwins(wasm, native, baseline, criteriaOf(leftFirst));
  };
  return findTwins(variants).flatMap((pair, index, all) => {
    if (pair.factor) return [];
    const [target, compiler] = all.slice(index + 1);
    const split = target?.factor &&
      compiler && {
        clang: target.wasm.name,
        target: judged(target),
        compiler: judged(compiler),
      };
    const { wasm, native, algorithm } = pair;
    return {
      wasm: wasm.name,
      native: native.name,
      algorithm,
      ...judged(pair),
      ...(split && { split }),
    };
  });
}

type TwinFactor = Pick<TwinComparison, 'ratio' | 'verdict'>;

const OPPOSITE: Partial<Record<Verdict, Verdict>> = { faster: 'slower', slower: 'faster' };

/** If one of them is the baseline, this is a comparison that the case has already. */
function compareTwins(
  wasm: MeasuredVariant,
  native: MeasuredVariant,
  baseline: string,
  { threshold, alpha }: Criteria,
): TwinFactor {
  if (wasm.name === baseline && native.ratio && native.verdict) {
    const { estimate, low, high } = native.ratio;
    const ratio = { estimate: 1 / estimate, low: 1 / high, high: 1 / low };
    return { ratio, verdict: OPPOSITE[native.verdict] ?? native.verdict };
  }
  const ratio = toRatio(estimateRatio([[wasm.trials, native.trials]]), alpha);
  return { ratio, verdict: judge(ratio, threshold) };
}
