// The easiest way to be faster is to compute something else. twinbench compares outputs before it
// times anything, so leave `verify` on. This suite exits 3 on purpose.
import { defineSuite } from 'twinbench';

const values = [10, 9, 100, 1];

export default defineSuite({
  name: 'different-work',
  variants: {
    right: () => () => [...values].sort((a, b) => a - b),
    // Fails as a `mismatch`: without a comparator, numbers are sorted as text.
    wrong: () => () => [...values].sort(),
  },
});
