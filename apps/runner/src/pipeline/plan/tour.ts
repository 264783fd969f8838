import type { Params } from '@twinbench/kernel';
import type { PlannedCase } from '../../model/plan.js';
import type { Settings } from '../../model/settings.js';
import { isClangVariant } from '../../model/twins.js';

interface Stop {
  suite: string;
  /** These replace the values of the suite's default case. Without them, each default case is run. */
  params?: Params;
  /** Beside the baseline. Without them, all are run except `wasm-clang`, for which there is no time. */
  variants?: string[];
}

const both = (...algorithms: string[]): string[] =>
  algorithms.flatMap((algorithm) => [`wasm/${algorithm}`, `native/${algorithm}`]);

export const TOUR_FILES = ['hashmap', 'hashers', 'memset'];

const TOUR: Stop[] = [
  { suite: 'hashmap' },
  { suite: 'hashmap-locality', variants: both('siphash13', 'identity') },
  { suite: 'hashmap-by-hasher' },
  { suite: 'hashers' },
  // In the first-level cache the code decides. At ten million bytes, all wait for the same memory.
  { suite: 'memset', params: { size: 4_096 }, variants: both('block64', 'simd128') },
  { suite: 'memset', variants: both('simd128') },
  { suite: 'memset-native' },
  { suite: 'memset-wasm-inlined' },
];

/** A run that chooses nothing gets the tour. Any choice is made from all of the built-in cases. */
export function isTour({ suites, full, filter, params }: Settings): boolean {
  return suites.length === 0 && !full && filter === undefined && Object.keys(params).length === 0;
}

/** Few enough of the built-in cases and variants that two minutes give each a narrow interval. */
export function chooseTour(cases: PlannedCase[]): PlannedCase[] {
  return TOUR.flatMap(({ suite, params, variants }) =>
    cases
      .filter((planned) => planned.suite === suite)
      .map((planned) => ({
        ...planned,
        params: { ...planned.params, ...params },
        variants: planned.variants.filter(
          (one) =>
            one.name === planned.baseline || (variants?.includes(one.name) ?? !isClangVariant(one)),
        ),
      })),
  );
}
