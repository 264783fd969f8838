// Code that remembers its answers does the work once, if every call asks the same question. Vary the
// input as your users do. A cache may be
// just what you mean to measure, so it gets no warning of its own.
import { defineSuite } from 'twinbench';

let last = { text: '', numbers: [] as number[] };

function parse(text: string): number[] {
  if (text !== last.text) last = { text, numbers: text.split(',').map(Number) };
  return last.numbers;
}

const line = (first: number): string =>
  Array.from({ length: 1_000 }, (_, index) => first + index).join();

export default defineSuite({
  name: 'cached-answer',
  variants: {
    right: () => {
      const lines = Array.from({ length: 16 }, (_, index) => line(index));
      let calls = 0;
      return () => parse(lines[calls++ % lines.length] as string);
    },
    // Looks thousands of times faster, because it parses nothing.
    wrong: () => {
      const text = line(0);
      return () => parse(text);
    },
  },
});
