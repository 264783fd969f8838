import { isUnreliable } from '../model/reliability.js';
import type {
  StoredCase,
  StoredMeasured,
  StoredResult,
  StoredVariant,
} from '../model/stored-result.js';

/** One of a suite's variants in one case, and what it was measured against. */
export interface Subject<Variant extends StoredVariant = StoredVariant> {
  of: StoredCase;
  variant: Variant;
  /** The baseline, or in a check the same variant on the base. A baseline has none. */
  against?: StoredVariant;
}

/** Of a check, only the working tree's side, so that runs and checks feed the same series. */
export function subjectsOf({ cases }: Pick<StoredResult, 'cases'>): Subject[] {
  return cases.flatMap((of) => {
    const baseline = baselineOf(of);
    return of.variants
      .filter(({ name }) => !of.check || name === of.check.variant)
      .map((variant) => ({ of, variant, against: variant === baseline ? undefined : baseline }));
  });
}

export function baselineOf({ variants, baseline }: StoredCase): StoredVariant | undefined {
  return variants.find(({ name }) => name === baseline);
}

export function isMeasured<One extends Subject>(one: One): one is One & Subject<StoredMeasured> {
  return one.variant.status === 'ok';
}

export function hasFailed(one: Pick<Subject, 'variant'> | undefined): boolean {
  return one !== undefined && one.variant.status !== 'ok' && one.variant.status !== 'skipped';
}

/** A quotient of next to nothing is a large number that means nothing, so it is withheld. */
export function reliableRatio({ variant, against }: Subject): StoredMeasured['ratio'] {
  if (variant.status !== 'ok' || isUnreliable(variant) || (against && isUnreliable(against)))
    return;
  return variant.ratio;
}

/** The word that the result itself records, for formats that programs read. People get a `Standing`. */
export function outcomeOf({ of, variant, against }: Subject): string {
  if (of.check) return of.check.outcome;
  if (variant.status !== 'ok') return variant.status;
  return variant.verdict ?? (against ? 'no baseline' : 'baseline');
}

export function sizeOfChange(subject: Subject): number {
  return Math.abs(Math.log(reliableRatio(subject)?.estimate ?? 1));
}
