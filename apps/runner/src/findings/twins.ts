import type { TwinComparison } from '../model/result.js';
import type { StoredCase } from '../model/stored-result.js';

export interface Twins extends TwinComparison {
  label: string;
  /** If one twin is the baseline, the other: its row has this comparison's interval already. */
  repeats?: string;
}

/** A case's comparisons of WASM with native, less a lone one that its table shows just as it is. */
export function twinsOf({ twins = [], baseline }: Pick<StoredCase, 'twins' | 'baseline'>): Twins[] {
  if (twins.length === 1 && twins[0]?.native === baseline) return [];
  return twins.map((pair) => {
    const { wasm, native, algorithm } = pair;
    const isOnlyPair = twins.filter((other) => other.algorithm === algorithm).length === 1;
    return {
      ...pair,
      label: algorithm !== undefined && isOnlyPair ? algorithm : `${wasm} ÷ ${native}`,
      repeats: native === baseline ? wasm : wasm === baseline ? native : undefined,
    };
  });
}
