import { getHeapSpaceStatistics } from 'node:v8';

export function youngGenerationBytes(): number {
  const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
  // Its `space_size` also jumps when the idle half is first used.
  return young ? young.space_used_size + young.space_available_size : 0;
}

const ARRAY_LENGTH = 1_000;
const garbage: { last?: unknown } = {};

/** Fills both of its halves once, so that no call pays for the first touch of a page. */
export function touchYoungGeneration(): void {
  for (let left = 2.2 * youngGenerationBytes(); left > 0; left -= 8 * ARRAY_LENGTH) {
    garbage.last = new Array(ARRAY_LENGTH);
  }
}
