import type { StoredCase, StoredMeasured, StoredVariant } from './stored-result.js';

/** A time is never less than this, which keeps a ratio finite if a call costs no more than the loop. */
export const MIN_NS_PER_CALL = 0.001;

/** An interval's bounds stay within this factor of 1, because JSON has no infinity. */
export const UNBOUNDED = 1e15;

/** Whether a warning says that a variant's time is not of its work, or is too rough, and so gets no verdict. */
export function isUnreliable({ warnings }: Pick<StoredVariant, 'warnings'>): boolean {
  return warnings.some(({ code }) =>
    ['optimized-away', 'cold', 'stateful', 'imprecise'].includes(code),
  );
}

/** The variants whose times can be built on. */
export function reliableVariants({ variants }: StoredCase): StoredMeasured[] {
  return variants.filter((one) => one.status === 'ok').filter((one) => !isUnreliable(one));
}
