import { seededRandom } from '../../dist/method/random.js';

/** Seeded distributions for scripted costs. */
export function noise(seed) {
  const uniform = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return {
    uniform,
    normal,
    /** A factor that lasts as long as a process does, as the luck of its memory layout would. */
    perTrial(spread) {
      const factors = [];
      return (trial) => (factors[trial] ??= Math.exp(spread * normal()));
    },
  };
}

/** Neighbours take the CPU for 3 ms every 5 ms or so, and the caches then need refilling. */
export function busyMachine(seed) {
  const uniform = seededRandom(seed);
  return (batchNs) =>
    uniform() < batchNs / 5e6 ? { reportedNs: 3e6, unreportedNs: 2e5 * uniform() } : {};
}

/** A hypervisor stops the CPU for up to 8 ms about once a second, and reports nothing. */
export function stallingMachine(seed) {
  const uniform = seededRandom(seed);
  return (batchNs) => (uniform() < batchNs / 1e9 ? { unreportedNs: 8e6 * uniform() } : {});
}
