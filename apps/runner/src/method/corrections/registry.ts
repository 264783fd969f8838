import type { VariantState } from '../variant-state.js';
import { preemption } from './preemption.js';
import { stalls } from './stalls.js';

/**
 * Each gives, for each of a variant's trials, the time in it that was the machine's doing. All are
 * taken out of the elapsed time, and the result records each under its name here.
 */
export const CORRECTIONS = { preemption, stalls } satisfies Record<
  string,
  (state: VariantState) => number[]
>;
