// A generator does its work when it is read. A call that only returns one has done none of it.
import { defineSuite } from 'twinbench';

function* squares(count: number): Generator<number> {
  for (let value = 0; value < count; value++) yield value * value;
}

export default defineSuite({
  name: 'lazy-result',
  verify: false, // One variant gives an array, and the other a generator.
  variants: {
    right: () => () => [...squares(1_000)],
    // Gets the warning `optimized-away`, and no verdict.
    wrong: () => () => squares(1_000),
  },
});
