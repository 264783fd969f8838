import { isUnreliable } from '../model/reliability.js';
import type { CheckOutcome } from '../model/result.js';
import type { StoredCase } from '../model/stored-result.js';
import type { Subject } from './subjects.js';

/**
 * A check's outcomes, with two kinds set apart because they may hide a regression: `looks-slower`
 * is `inconclusive` with an estimate past the threshold, and `unchecked` is `new` though the
 * base's own suite has the variant.
 */
export type CheckStanding = CheckOutcome | 'looks-slower' | 'unchecked';

/** What became of a variant, as every report for people shows it. */
export type Standing = CheckStanding | 'slower' | 'baseline' | 'measured';

/** What to tell a reader where the standing's own word is not enough. */
export const EXPLANATIONS: Partial<Record<Standing, string>> = {
  'looks-slower': 'It looks slower, but not for certain.',
  unconfirmed: 'It was slower once, but not in fresh trials.',
  unchecked: 'The base had this benchmark but cannot run it now, so a slowdown would go unseen.',
};

export function standingOf({ of, variant }: Subject): Standing {
  if (variant.name === of.check?.variant) return checkStanding(of, of.check);
  if (of.check) return 'baseline';
  if (variant.status !== 'ok') return variant.status === 'skipped' ? 'skipped' : 'failed';
  return variant.verdict ?? (variant.name === of.baseline ? 'baseline' : 'measured');
}

export function checkStanding(
  measured: StoredCase,
  { outcome, thresholdPercent, lostWith }: NonNullable<StoredCase['check']>,
): CheckStanding {
  if (outcome === 'new' && lostWith) return 'unchecked';
  if (outcome === 'inconclusive' && looksSlower(measured, thresholdPercent)) return 'looks-slower';
  return outcome;
}

/** Whether a check's comparison has no verdict, but an estimate that is past the threshold. */
export function looksSlower({ variants }: StoredCase, thresholdPercent: number): boolean {
  const [, tree] = variants;
  if (tree?.status !== 'ok' || !tree.ratio || variants.some(isUnreliable)) return false;
  return tree.verdict === 'inconclusive' && tree.ratio.estimate > 1 + thresholdPercent / 100;
}

export function wordFor(standing: Standing): string {
  return standing.replace('-', ' ');
}

/** For a cell with room for it: the standing, but for a run's failure its kind, such as `timeout`. */
export function outcomeWords(subject: Subject): string {
  const standing = standingOf(subject);
  if (standing === 'failed' && !subject.of.check) return subject.variant.status;
  return standing === 'measured' ? 'no baseline' : wordFor(standing);
}
