// A result that nobody uses need not be computed, and V8 removes such work once the code is hot.
// twinbench stores whatever a call returns, so returning the result is enough.
import { defineSuite } from 'twinbench';

const wave = (x: number): number => Math.sin(x) * Math.exp(-x / 100) + Math.log(x + 1);

export default defineSuite({
  name: 'dropped-result',
  verify: false, // Otherwise `wrong` would be stopped sooner, for returning nothing.
  variants: {
    right: () => {
      let calls = 0;
      return () => wave(calls++ & 1023);
    },
    // Gets the warning `optimized-away`, and no verdict.
    wrong: () => {
      let calls = 0;
      return () => {
        wave(calls++ & 1023);
      };
    },
  },
});
