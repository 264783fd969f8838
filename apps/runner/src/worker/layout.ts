import { LAYOUT } from '../method/tuning.js';

const padding: unknown[][] = [];

/**
 * Moves all that is allocated afterwards. With one fixed layout, a chance collision in a cache would
 * be the same in every trial, and so look like a property of the code.
 */
export function shiftHeap(seed: number): void {
  padding.push(new Array(seed % LAYOUT.maxPaddingSlots));
}
