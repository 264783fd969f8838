import { seededRandom } from '../../dist/method/random.js';

export const js = (name, line = 1, file = 'lib.ts') => ({ name, kind: 'js', file, line });
export const wasm = (name, more = {}) => ({ name, kind: 'wasm', ...more });
export const addon = (name, more = {}) => ({
  name,
  kind: 'native',
  file: 'a.node',
  role: 'addon',
  ...more,
});
export const GC = { name: '(garbage collection)', kind: 'gc' };

/**
 * What a worker would report of a call that spends these times in these stacks. With a seed the
 * samples are drawn at random, and without one they come evenly.
 */
export function sampling(timesNs, { count = 1_000, seed, ...more } = {}) {
  const frames = [...new Set(timesNs.flatMap(([stack]) => stack))];
  const nsPerCall = timesNs.reduce((total, [, ns]) => total + ns, 0);
  const random = seed === undefined ? undefined : seededRandom(seed);
  const samples = Array.from({ length: count }, (_, index) => {
    let at = nsPerCall * (random ? random() : (((index * 617) % count) + 0.5) / count);
    return timesNs.findIndex(([, ns]) => {
      at -= ns;
      return at < 0;
    });
  });
  const stacks = timesNs.map(([stack]) => stack.map((frame) => frames.indexOf(frame)));
  return { frames, stacks, samples, nsPerCall, deoptimisations: [], notes: [], ...more };
}

/** Three workers' samplings of one side of a check. */
export function side(timesNs, seed) {
  const samplings = [0, 1, 2].map((worker) =>
    sampling(timesNs, { seed: seed === undefined ? undefined : 3 * seed + worker }),
  );
  return { samplings, nsPerCall: samplings[0].nsPerCall };
}
