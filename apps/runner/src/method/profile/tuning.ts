// The tuning numbers of `--profile`. docs/profiling.md explains the steps.

const US = 1e3;
const MS = 1e6;

export const PROFILE = {
  /** Each sample stops the variant for some microseconds, which is small beside this. */
  intervalNs: 200 * US,
  /** A variant is sampled for this long in all, or for less if that would take it past `limitNs`. */
  ns: 900 * MS,
  limitNs: 1_850 * MS,
  /** About what a worker takes to name its frames and to end. */
  reportNs: 200 * MS,
  /** A worker that is warm already samples for this long at least. */
  minNs: 50 * MS,
  /** The native sampler has room for this many times the samples that are due, as the last call overruns. */
  nativeRoom: 1.5,
  /** Each takes 16 KiB or more. These last for three seconds. */
  maxNativeSamples: 15_000,
  /** The loop that makes the calls takes a few nanoseconds, which is nothing beside this. */
  dwarfsLoopNs: 100,
  /** Other threads are sampled at the kernel's tick, which comes at least this often. */
  otherThreadsWithinNs: 10 * MS,
  batchesPerSlice: 8,
  /** A shorter gap between timed spans holds no collection, and too few samples to matter. */
  minGapNs: 5 * US,
  /** Stopping the profiler takes less. A larger difference means that its clock has another origin. */
  maxClockSkewNs: 1_000 * MS,
  /** With fewer, a share is off by ten points. */
  fewSamples: 100,
  /** Sampling and a busy machine make even the quickest calls slower, by less than this factor. */
  maxSlowing: 1.7,
  /** A result file keeps this many functions of a variant, and pools the rest. */
  functions: 25,
  deoptimisations: 10,
  /** Samples in a row are alike, so a share's error is taken from this many stretches of each worker. */
  stretches: 6,
  /** The chance that any function is said to have grown, when it has not. */
  alpha: 0.01,
  /** A function that accounts for less of a slowdown is not named. */
  minShare: 0.1,
  /** A caller is named if it has this much of a function's growth, and less of the function's time. */
  callerShare: 0.75,
};
