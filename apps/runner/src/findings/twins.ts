import type { StoredCase } from '../model/stored-result.js';
import { type ComparedPair, comparedPairs } from '../model/twins.js';

export interface Twins extends ComparedPair {
  label: string;
  /** If one twin is the baseline, the other: its row has this comparison's interval already. */
  repeats?: string;
}

/** A case's comparisons of WASM with native and their factors, less a lone one that its table shows just as it is. */
export function twinsOf({ twins = [], baseline }: Pick<StoredCase, 'twins' | 'baseline'>): Twins[] {
  const pairs = comparedPairs(twins);
  if (pairs.length === 1 && pairs[0]?.native === baseline) return [];
  return pairs.map((pair) => {
    const { wasm, native, algorithm, factor } = pair;
    const isOnlyPair =
      !factor && twins.filter((other) => other.algorithm === algorithm).length === 1;
    return {
      ...pair,
      label: algorithm !== undefined && isOnlyPair ? algorithm : `${wasm} ÷ ${native}`,
      repeats: native === baseline ? wasm : wasm === baseline ? native : undefined,
    };
  });
}
