import { caseLabel, type PlannedCase } from '../../model/plan.js';
import type { CheckedVariant } from '../../model/result.js';
import type { Place } from '../../model/suite.js';
import type { Audit } from './audit.js';
import type { Comparison, Counterpart } from './comparisons.js';

const MISMATCH_ADVICE =
  'Both sides must compute the same result. If the change is meant, give the suite an `expect`.';

export interface Sides {
  base: Place;
  tree: Place;
  audit: Audit;
}

export interface Pairing extends PlannedCase {
  /** Only if the base's own suite has this variant: what to blame should it not run there now. */
  lostWith?: CheckedVariant['lostWith'];
}

export function baseName(variant: string): string {
  return `${variant} (base)`;
}

/** A case of two variants: one of the suite's on the base, and the same in the working tree. */
export function pair(
  { planned, variant }: Comparison,
  counterpart: Counterpart,
  { base, tree, audit }: Sides,
): PlannedCase {
  const baseline = baseName(variant.name);
  const source =
    'missing' in counterpart
      ? counterpart
      : { ...counterpart, file: counterpart.file.path, variant: variant.name };
  const auditBase = (files: string[]): void => audit.admitBase(caseLabel(planned), files);
  return {
    ...planned,
    baseline,
    mismatchAdvice: MISMATCH_ADVICE,
    excusesVaryingOutput: true,
    variants: [
      { ...variant, name: baseline, place: base, source, audit: auditBase },
      { ...variant, place: tree, audit: (files) => audit.noteTree(planned.file.path, files) },
    ],
  };
}
