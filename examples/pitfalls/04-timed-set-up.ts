// All that the inner function does is timed. Here the question is the cost of a look-up, and `wrong`
// also builds the set. twinbench cannot know what you meant, so this pitfall gets no warning.
import { defineSuite } from 'twinbench';

const makeWords = (): Set<string> =>
  new Set(Array.from({ length: 1_000 }, (_, index) => `word${index}`));

export default defineSuite({
  name: 'timed-set-up',
  variants: {
    right: () => {
      const words = makeWords();
      return () => words.has('word500');
    },
    // Is thousands of times slower, and nearly all of that is `makeWords`.
    wrong: () => () => makeWords().has('word500'),
  },
});
