import type { Ratio } from './result.js';

// An interval that reaches past this factor either way says nothing that a reader could use.
const WIDEST_USEFUL = 10;

/** What an interval says though it gives no verdict, as in "within 6% of the baseline". */
export function whatIsKnown({ low, high }: Ratio, other = 'the baseline'): string {
  if (low < 1 / WIDEST_USEFUL || high > WIDEST_USEFUL) return 'too few trials to tell';
  const percent = 100 * Math.max(high - 1, 1 - low);
  if (percent > 50)
    return `${rounded(low, Math.floor)} to ${rounded(high, Math.ceil)} times ${other}`;
  const shown = percent < 5 ? Math.ceil(10 * percent - 1e-9) / 10 : Math.ceil(percent - 1e-9);
  return `within ${shown}% of ${other}`;
}

/** Outwards, so that the words never claim more than the interval does. */
function rounded(factor: number, outwards: (value: number) => number): number {
  return outwards(10 * factor) / 10;
}
