import type { Ratio } from './result.js';

// An interval that reaches past this factor either way says nothing that a reader could use.
const WIDEST_USEFUL = 10;
const WIDEST_PERCENT = 50;

/** What an interval says though it gives no verdict: "within 6%", or "0.7 to 2.1 times". */
export interface Bound {
  kind: 'within' | 'range';
  words: string;
}

export function boundOf(ratio: Ratio): Bound | undefined {
  const { low, high } = ratio;
  if (low < 1 / WIDEST_USEFUL || high > WIDEST_USEFUL) return undefined;
  const percent = reachPercent(ratio, 1);
  if (percent <= WIDEST_PERCENT) return { kind: 'within', words: `within ${roundedUp(percent)}%` };
  // Outwards, so that the words never claim more than the interval does.
  const [from, to] = [Math.floor(10 * low) / 10, Math.ceil(10 * high) / 10];
  return { kind: 'range', words: `${from} to ${to} times` };
}

/** The bound with the other side named, as in "within 6% of the baseline". */
export function whatIsKnown(ratio: Ratio, other = 'the baseline'): string {
  const bound = boundOf(ratio);
  if (!bound) return 'too few trials to tell';
  return `${bound.words}${bound.kind === 'within' ? ' of' : ''} ${other}`;
}

/** The distance from `centre` to the interval's further end. */
export function reachPercent({ low, high }: Ratio, centre: number): number {
  return 100 * Math.max(high - centre, centre - low);
}

/** A bound in percent, to a tenth while it is small. Floating-point error does not raise it. */
export function roundedUp(percent: number): number {
  return percent < 5 ? Math.ceil(10 * percent - 1e-9) / 10 : Math.ceil(percent - 1e-9);
}
