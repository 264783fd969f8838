// The tuning numbers of `--metrics`. The default thresholds and floors are in model/metrics.ts.

const MS = 1e6;

/** A comparison is looked at after its fewest trials, and each time that they have doubled. */
export const LOOK_SHARES = [0.4, 0.2, 0.2, 0.2];

export const ALLOCATION = {
  /** A trial counts the calls of about this long, so that a rare allocation is among them. */
  ns: 30 * MS,
  minCalls: 3,
  /** With a `beforeEach`, reading the heap around each call takes about this long. */
  readingNs: 30_000,
  /** Uncounted calls come first, since V8 recompiles a loop that is given another timer. */
  leadInShare: 0.25,
  rehearsals: 30,
  /** One reading of the heap allocates less than this. */
  readingBytes: 2_048,
  /** The count of the heap is checked by sampling, if it could hold the unused end of a page. */
  minSampledBytes: 32_000,
  samples: 5_000,
  /** Each sample walks the stack, and a `beforeEach` may allocate far more than the call. */
  minIntervalBytes: { alone: 16, withReset: 1_024 },
  /** Within this many deviations of the samples, the count is the more precise. */
  samplingDeviations: 3,
  /** A page is at least half full. Samples that show less are of calls that did other work. */
  minPageShare: 0.5,
};

export const MEMORY = {
  /** While the slowest variant's calls would take longer than this, there are a tenth as many. */
  maxNs: 1_000 * MS,
  timedCalls: 3,
  /** More workers in each trial, for a variant whose children end while it is read. */
  rereadings: 2,
  /** It goes on to this many while the peak may be higher by this share, and by more than the floor. */
  maxRereadings: 8,
  maxUnseenShare: 0.1,
  /** Linux adds up each CPU's count of a process's pages only now and then. */
  resolutionBytes: 131_072,
};

/** What is retained is read after each of these multiples of a stage's calls. The first is a warm-up. */
export const GROWTH = {
  stages: [2, 2, 4, 8],
  stageNs: 10 * MS,
  maxStageCalls: 10_000,
  /** Calls so slow that the stages would take longer are not followed. */
  maxNs: 10_000 * MS,
  /** A stage that keeps less may only have compiled something, or have split malloc's arena. */
  minBytes: { heapBytes: 64_000, nativeBytes: 1_000_000 },
  /** The last stage must keep this share, a call, of what the first did. A cache that fills does not. */
  minPace: 1 / 3,
};

export const STARTUP = { resolutionNs: 10_000 };

export const SIZE = {
  /** Files do not scatter. More than one trial shows whether the same ones are loaded each time. */
  trials: 3,
  listedFiles: 10,
};
