import { isUnreliable } from '../model/reliability.js';
import type { Ratio } from '../model/result.js';
import type { StoredCase, StoredResult, StoredVariant } from '../model/stored-result.js';
import { boundOf, whatIsKnown } from '../model/what-is-known.js';
import { standingOf } from './standing.js';
import { reliableRatio, type Subject, subjectsOf } from './subjects.js';
import { twinsOf } from './twins.js';

/** A comparison that has no answer yet. */
export interface OpenComparison {
  of: StoredCase;
  /** The variants that must run again to answer it, besides the baseline. */
  names: string[];
  ratio: Ratio;
  /** A side with a warning that withholds the verdict, so that more trials cannot help. */
  unreliable?: StoredVariant;
  /** In a check, it may be a regression. */
  isSuspect: boolean;
}

export function openComparisons(result: StoredResult): OpenComparison[] {
  const againstBaselines = subjectsOf(result).flatMap(({ of, variant, against }) => {
    if (variant.status !== 'ok' || !variant.ratio) return [];
    const standing = standingOf({ of, variant });
    const isSuspect = standing === 'looks-slower' || standing === 'unconfirmed';
    if (!isSuspect && standing !== 'inconclusive') return [];
    const unreliable = [variant, against].find((side) => side && isUnreliable(side));
    return [{ of, names: [variant.name], ratio: variant.ratio, unreliable, isSuspect }];
  });
  const betweenTwins = result.cases.flatMap((of) =>
    twinsOf(of)
      .filter(({ verdict, repeats }) => verdict === 'inconclusive' && repeats === undefined)
      .map(({ wasm, native, ratio }) => ({ of, names: [wasm, native], ratio, isSuspect: false })),
  );
  return [...againstBaselines, ...betweenTwins];
}

/** What an inconclusive variant's interval says. An older result's `hint` holds advice instead. */
export function knownOf(subject: Subject): string | undefined {
  const { of, variant } = subject;
  const ratio = reliableRatio(subject);
  if (!ratio || variant.status !== 'ok' || variant.verdict !== 'inconclusive') return undefined;
  return whatIsKnown(ratio, of.check ? 'the base' : 'the baseline');
}

/** For a cell whose column names the other side: "within 6%". Absent if the interval says nothing. */
export function knownBriefly(ratio: Ratio): string | undefined {
  return boundOf(ratio)?.words;
}
