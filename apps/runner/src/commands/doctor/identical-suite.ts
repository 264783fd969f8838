import { defineSuite } from '@twinbench/kernel';

// Arithmetic and loads from the first-level cache, each depending on the last, so none can be skipped.
function walk(): () => number {
  const table = Int32Array.from({ length: 1_024 }, (_, index) => Math.imul(index, 0x9e3779b1));
  let state = 1;
  return () => {
    let x = state;
    for (let step = 0; step < 500; step++)
      x = (Math.imul(x, 31) + (table[x & 1_023] as number)) | 0;
    state = x >>> 2;
    return state;
  };
}

export default defineSuite({ name: 'identical', variants: { first: walk, second: walk } });
