import { against } from './results.js';
import { caseOf, measured } from './variants.js';

export const judged = (ratio) =>
  against(ratio, ratio > 1 ? 'slower' : ratio < 1 ? 'faster' : 'same');

/** A case for each size, in which a variant has the given ratio to its baseline. */
export function sweepOf(
  ratios,
  {
    name = 'native',
    baseline = 'js',
    param = 'size',
    suite = 'sum',
    params = {},
    more = (_size) => ({}),
  } = {},
) {
  return Object.entries(ratios).map(([size, ratio]) =>
    caseOf(
      [
        measured(baseline, 100),
        measured(name, 100 * ratio, { ...judged(ratio), ...more(Number(size)) }),
      ],
      { ...params, [param]: Number(size) },
      suite,
    ),
  );
}
