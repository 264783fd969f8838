// Alpha spending. Looking at an interval after every trial, and stopping once it pleases, finds
// differences that are not there. So the looks are fixed in advance and share one chance of error:
// by the union bound, all of their intervals hold at once, whichever one a variant stops at.

import { isUnreliable } from '../model/reliability.js';
import type { CaseResult, Ratio } from '../model/result.js';
import { comparedPairs } from '../model/twins.js';
import { judge } from '../stats/ratio.js';
import { STOPPING } from './tuning.js';

/** Hands out one comparison's chance of error, look by look. */
export class AlphaSpending {
  readonly #whole: number;
  #left: number;
  #hasEarlyLooks = true;

  constructor(alpha: number) {
    this.#whole = alpha;
    this.#left = alpha;
  }

  /** For the look that is due after this many trials, if one is. */
  early(trials: number): number | undefined {
    const share = this.#hasEarlyLooks ? STOPPING.looks.get(trials) : undefined;
    return share && this.#spend(share * this.#whole);
  }

  /** For the look when the time is up. A case that may get more time keeps enough for one more. */
  last(mayGoOn: boolean): number {
    this.#hasEarlyLooks = false;
    return this.#spend(this.#left * (mayGoOn ? 1 - STOPPING.keptForMore : 1));
  }

  #spend(alpha: number): number {
    this.#left -= alpha;
    return alpha;
  }
}

/** The verdict is clear, and the ratio is precise enough to quote. */
export function isSettled(ratio: Ratio, threshold: number): boolean {
  const verdict = judge(ratio, threshold);
  if (verdict === 'inconclusive') return false;
  const margin = Math.log(ratio.high / ratio.low) / 2;
  return verdict === 'same' || margin <= Math.max(STOPPING.margin, threshold);
}

/** The names of the variants that more trials would say more about. */
export function openVariants(
  { variants, baseline, twins }: CaseResult,
  threshold: number,
): Set<string> {
  // No number of trials settles a comparison with work that was optimised away.
  const isBaselineReliable = !variants.some((one) => one.name === baseline && isUnreliable(one));
  const open = new Set<string>();
  for (const one of isBaselineReliable ? variants : []) {
    if (one.status === 'ok' && one.ratio && !isUnreliable(one) && !isSettled(one.ratio, threshold))
      open.add(one.name);
  }
  const others = comparedPairs(twins).filter(
    ({ wasm, native }) => wasm !== baseline && native !== baseline,
  );
  // Twins stay together, so that their own ratio and those to the baseline come from the same trials.
  const algorithms = others
    .filter(
      ({ wasm, native, ratio }) =>
        open.has(wasm) || open.has(native) || !isSettled(ratio, threshold),
    )
    .map(({ algorithm }) => algorithm);
  for (const { wasm, native, algorithm } of others) {
    if (algorithms.includes(algorithm)) open.add(wasm).add(native);
  }
  return open;
}
