// The set-up runs once, and the call thousands of times. If the call sorts its input in place, every
// call but the first gets sorted input, which is far less work. `beforeEach` restores it, untimed.
import { defineSuite } from 'twinbench';

const shuffled = (): number[] => Array.from({ length: 1_000 }, () => Math.random());
const ascending = (a: number, b: number): number => a - b;

export default defineSuite({
  name: 'used-up-input',
  variants: {
    right: () => {
      const original = shuffled();
      let values: number[] = [];
      return {
        beforeEach() {
          values = [...original];
        },
        run: () => values.sort(ascending),
      };
    },
    // Gets the warning `stateful`, and no verdict.
    wrong: () => {
      const values = shuffled();
      return () => values.sort(ascending);
    },
  },
});
