import { isUnreliable, reliableVariants } from '../model/reliability.js';
import type { CheckOutcome } from '../model/result.js';
import type { StoredCase, StoredResult } from '../model/stored-result.js';
import { type Subject, sizeOfChange, subjectsOf } from './subjects.js';

/** A check's outcomes, with the inconclusive ones whose estimate is past the threshold set apart. */
export type CheckStanding = CheckOutcome | 'looks-slower';

/** A check's answer. Every renderer, and the exit code, reads it from here. */
export interface CheckFindings {
  /** The first of these that applies. A caller that tolerates regressions must not miss a failure. */
  answer: 'failed' | 'regression' | 'empty-shard' | 'nothing-compared' | 'open' | 'clear';
  /** The most urgent first, and in each the largest change first. */
  groups: Record<CheckStanding, Subject[]>;
  /** How many comparisons could still hide a regression. */
  open: number;
}

export function checkFindings(result: StoredResult): CheckFindings {
  const groups: CheckFindings['groups'] = {
    regression: [],
    failed: [],
    unconfirmed: [],
    'looks-slower': [],
    inconclusive: [],
    faster: [],
    same: [],
    new: [],
    skipped: [],
  };
  for (const one of subjectsOf(result).sort((a, b) => sizeOfChange(b) - sizeOfChange(a))) {
    const standing = checkStanding(one.of);
    if (standing) groups[standing].push(one);
  }
  const open =
    groups.unconfirmed.length + groups['looks-slower'].length + groups.inconclusive.length;
  return { answer: answerOf(result, groups, open), groups, open };
}

function answerOf(
  { cases, shard }: StoredResult,
  groups: CheckFindings['groups'],
  open: number,
): CheckFindings['answer'] {
  if (groups.failed.length > 0) return 'failed';
  if (groups.regression.length > 0) return 'regression';
  // A shard is empty only if others have the cases.
  if (cases.length === 0 && shard) return 'empty-shard';
  if (!cases.some((one) => reliableVariants(one).length === one.variants.length))
    return 'nothing-compared';
  return open > 0 ? 'open' : 'clear';
}

export function checkStanding(measured: StoredCase): CheckStanding | undefined {
  const { check } = measured;
  const isSuspect =
    check?.outcome === 'inconclusive' && looksSlower(measured, check.thresholdPercent);
  return isSuspect ? 'looks-slower' : check?.outcome;
}

/** Whether the interval is too wide for a verdict, around an estimate that is past the threshold. */
export function looksSlower({ variants }: StoredCase, thresholdPercent: number): boolean {
  const [, tree] = variants;
  if (tree?.status !== 'ok' || !tree.ratio || variants.some(isUnreliable)) return false;
  return tree.verdict === 'inconclusive' && tree.ratio.estimate > 1 + thresholdPercent / 100;
}
