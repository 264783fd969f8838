// The method's tuning numbers, grouped by the step that uses them. docs/method.md explains the steps.

const US = 1e3;
const MS = 1e6;

export const RESOLUTION = {
  /** A clock's tick is the least of this many steps. A slow clock gets only `maxNs`, or `minSteps`. */
  maxSteps: 100,
  minSteps: 3,
  maxNs: 1 * MS,
  /** A CPU clock that counts in microseconds may repeat a reading, but not this often. */
  coarseRepeats: 5,
  /** Steps up to this are small beside a batch. */
  fineCpuStepNs: 5 * US,
  /** One that has not moved after this long may never do so. */
  maxCpuStepNs: 100 * MS,
};

export const LAYOUT = {
  /** Of 8 bytes each. They span a page of memory, and so every set of a first-level cache. */
  maxPaddingSlots: 512,
};

export const BATCH = {
  /** Long enough to make the clock's cost negligible, and short enough to isolate a preemption. */
  ns: 0.35 * MS,
  /** On a coarse clock, a batch spans this many ticks, so that rounding averages out. */
  minTicks: 25,
  /** Its size grows by this factor at most, or a clock that read zero would set off a huge one. */
  maxGrowth: 8,
};

export const SLICE = {
  /** The machine changes little in this time, and switching workers (0.5 ms) stays a small part. */
  ns: 3 * MS,
  /** Beside a variant with slow calls, the others' slices grow to match, up to this. */
  maxNs: 20 * MS,
  /** Lengths vary by this share either way, so that they cannot fall in step with a periodic cost. */
  jitter: 0.25,
  /** Variants whose calls differ by less than this factor make as many of them in each slice. */
  sameCallsWithin: 1.3,
  /** Uncounted batches that refill the caches, which the other variants have just emptied. */
  leadIn: 4,
  /** A pass of the event loop that finds no work takes less, even with cold caches, and is not counted. */
  emptyEventLoopNs: 120 * US,
  /** Until Node has made this many passes, compiling its own code makes some of them longer than that. */
  eventLoopWarmUps: 40,
  /** Calls of the empty loop: enough to hide two clock readings, and about 1% of a slice. */
  idleCalls: { inlined: 30_000, apart: 4_000, each: 100 },
};

export const WARM_UP = {
  /** V8 has optimised most hot functions by then. The pilot raises it for those that take longer. */
  minNs: 20 * MS,
  sliceNs: 3 * MS,
  /** Batches count from when they are within this factor of their size. Smaller ones time the clock. */
  sizedWithin: 2,
  /** The longest is this share of a variant's budget, within these bounds. */
  max: { budgetShare: 1 / 12, leastNs: 60 * MS, mostNs: 1_000 * MS },
  /** It is steady when its last quarter, of at least `minSteps`, is this close to the one before. */
  steadyTolerance: 0.05,
  minSteps: 2,
  /** Neighbours only ever slow a step, so this low quantile stands for the undisturbed time. */
  quickQuantile: 0.2,
  /** This tells tiers of compiled code apart. Neighbours alone move a time by less. */
  tierTolerance: 0.3,
  /** V8 doubles its young generation in steps. Between them, times are steady but too high. */
  youngGrowthStep: 1.5,
  /** After a step, the warm-up goes on by this factor, since each new page must be touched once. */
  afterYoungGrowth: 1.4,
  /** The harness alone may double it once. Calls that double it twice will take it to full size. */
  lastingYoungGrowth: 3,
};

export const BACKGROUND = {
  /** A thread that only tidies up after a call is done before it has used this much CPU time. */
  minCpuNs: 5 * MS,
  /** On a busy machine, it may take this many looks to get a CPU at all. */
  maxPolls: 100,
  pollMs: 1,
};

export const SLOW_WARM_UP = {
  /** While its time falls or its compiler is busy, a pilot may take this many of a variant's budgets. */
  budgets: 2,
  /** Each sign of that lengthens it by this factor: small, since noise gives some false signs. */
  growth: 1.5,
  /** It leaves time for only a few trials, so it must make a call quicker by this share. */
  minGain: 0.15,
  /** After one, trials measure for this share of their warm-up, which there are too few to waste. */
  measuredShare: 1 / 3,
};

export const PILOT = {
  /** The first trial's warm-up takes this share of a variant's budget, up to `maxNs`. */
  budgetShare: 1 / 23,
  maxNs: 1_000 * MS,
  /**
   * Flushes and rehashes come every so many calls. So the warm-up goes on to this many, for up to
   * `maxExtendedNs`, provided that at least half of them fit in that time.
   */
  calls: 10_500,
  maxExtendedNs: 5_000 * MS,
  /** The heap bytes of a call are taken from calls that last this long. */
  heapSampleNs: 5 * MS,
  /** With fewer than `looped` calls, the loop's own bytes would show. `single` are then weighed one by one. */
  heapCalls: { looped: 500, single: 20 },
  /** From the quickest variant up, each is inlined until one costs this many times more than the last. */
  inliningGap: 2,
};

export const TRIAL = {
  /** Each variant's timed part, until the first look. Short trials give a clear case an early verdict. */
  ns: 30 * MS,
  shortTrials: 5,
  /** Lengths vary by this share either way, or all would cut a periodic cost at the same point. */
  jitter: 0.3,
  /** A trial starts after uncounted calls, for up to this share of its length: two of its pauses. */
  offsetShare: 1 / 6,
  /** After `shortTrials`, it lasts as long as the preparation, up to this share of a variant's budget. */
  longBudgetShare: 1 / 25,
  /** The rounds start again if a batch could hold this many times its calls, but only so often. */
  maxImbalance: 2.5,
  maxRestarts: 3,
};

export const PAUSES = {
  /** A trial lasts this many times a variant's longest pause, so that it holds a fair share of them. */
  trialPerPause: 12,
  /** Pauses that cost more than this share of the time must come `perTrial` times in a trial. */
  minShare: 0.015,
  perTrial: 2.5,
  /** A trial may take this share of a variant's budget for them, or half of what `reservedNs` leaves. */
  budgetShare: 1 / 4.3,
  reservedNs: 2_000 * MS,
  /** If one pause is more than this share of a trial, the interval is widened by the excess. */
  harmlessShare: 1 / 8,
};

export const STOPPING = {
  /** A case gets this many even when its time is up: with fewer, no interval says anything. */
  minTrials: 3,
  /** Keeps a result file small under a huge budget. */
  maxTrials: 1_000,
  /** After these trials, a look spends this share of alpha. Student's interval needs most early on. */
  looks: new Map([
    ...[5, 7, 10, 14].map((trials) => [trials, 1 / 10] as const),
    ...[20, 28, 40, 56, 80, 160, 320].map((trials) => [trials, 1 / 40] as const),
  ]),
  /** A case that may be taken up again keeps this share of the alpha that it has left. */
  keptForMore: 1 / 4,
  /** With so little alpha, it is taken up only if its time can grow by this share. */
  minMoreTime: 1 / 2,
  /** A difference must be known to this share, or to the threshold if that is more. */
  margin: 0.05,
  /** For the time left, until a trial has been timed: one variant's part of a trial. */
  guessedTrialNs: 200 * MS,
};

export const PREEMPTION = {
  /** Another task keeps the CPU for longer than this, so a shorter span needs no call to the OS. */
  minNs: 50 * US,
  /** On a coarse clock, a span of fewer ticks says too little to be compared with CPU time. */
  minTicks: 20,
  /** An empty span that took longer than this held an interrupt. */
  maxEmptySpanNs: 3 * US,
};

export const DELAYS = {
  /** A variant that is blocked for less of its time than this cannot be delayed by enough to matter. */
  minWaitedShare: 0.02,
  /** A bound of all of its time would make the interval endless. This one makes it tenfold. */
  maxShare: 0.9,
};

export const STALLS = {
  /** A shorter one is ordinary scatter. */
  minNs: 300 * US,
  /** No more is taken out of a trial, which limits the harm if it was the variant's own pause. */
  maxNs: 10 * MS,
  /** A pause that comes in more than one trial of this many is the variant's own. */
  trialsPerStall: 8,
  /** A stall is at least this many times as long as the longest pause of the other trials. */
  overUsual: 2,
  /** With fewer, the slowest batch is ordinary scatter. */
  minTrials: 4,
  minBatches: 20,
};

export const DIAGNOSTICS = {
  /** Two copies of the empty loop differ by up to this share, from where their code happens to lie. */
  overheadUncertainty: { together: 0.5, each: 0.1 },
  /** Even a block copy takes this long an item, and no collection is this much slower to read than to make. */
  eager: { minNsPerItem: 0.1, maxReadingPerCall: 1_000 },
  /** Cache misses and unoptimised code add about a microsecond to a call that runs only now and then. */
  cold: { maxCallNs: 3 * US, minResetNs: 20 * US },
  /**
   * A variant is unsteady if its time changes by `factor` from a trial's first half to its second,
   * the same way in all but `quantile` of the trials. Fewer than `fewTrials` can agree by chance.
   */
  trend: { factor: 1.1, quantile: 0.2, fewTrials: 5, factorInFew: 1.33 },
  /** A variant waits if it is on the CPU for less than this share of a call of at least this length. */
  waiting: { cpuShare: 0.9, minCallNs: 1 * US },
  /** One that waits is disturbed if the machine took more than this share of the elapsed time. */
  maxTakenShare: 0.2,
};

/** How much of a call's state the pilot looks at, nearest first. All of it takes some tens of milliseconds. */
export const REACH = { functions: 8, objects: 1_000, partsOfEach: 100, items: 2 ** 21 };

/** The experiments that follow the pilot's timing. */
export const PROBES = {
  /** A call that takes longer gets the benefit of the doubt. One that takes `patience` times that, or its first, hangs. */
  limitMs: 100,
  patience: 10,
  /** A suspect is timed this often, in turns with its control, so that some turns are undisturbed. */
  rounds: 12,
  /** Cold caches and branch predictors make less difference than this to one call. */
  otherWork: { factor: 2, minNs: 1 * US },
  /** Where code lies, the store that keeps a value, and the clock make less difference than these. */
  removedWork: { factor: 1.5, minNsPerCall: 2, minNs: 0.3 * US },
  /** So many light results in a row are no chance, even if an addon or the clock decides them. */
  lightResults: 2_000,
};

export const OUTPUTS = {
  /** An iterable may have no end. */
  maxItems: 1_000_000,
  /** The inspector takes about 0.2 ms to read one object's private fields. */
  maxPrivateReads: 5_000,
  /** A long sum of 32-bit floats is off by up to this share. A larger error is called a wrong result. */
  maxRoundingError: 1e-4,
};

export const COUNTERS = {
  /** Counts vary far less than times do, so only this many trials are repeated under `--counters`. */
  trials: 3,
  /** One finds the variant's threads, and one lets V8 get used to counters in the clock's place. */
  uncountedSlices: 2,
  /** Reading the counters around each short call is slow, and this many calls give a steady mean. */
  maxSingleCalls: 500,
  /** A counter that ran for less than this share of the time is scaled up, and called an estimate. */
  exactShare: 0.99,
  /** Other threads that do less than this share of the work are V8's compilers, not the variant's. */
  minOtherThreadsShare: 0.05,
};

export const CONFIRMATION = {
  /** How often a check measures an inconclusive comparison whose estimate is past the threshold. */
  maxWhileSuspect: 3,
  /** How often in all, once one measurement has said `slower`. */
  maxMeasurements: 4,
  /** With fewer trials, an interval is too wide to confirm even a gross slowdown. */
  minTrials: 5,
  /** Under a total budget, each repeat may take this many times the share of the one before. */
  budgetGrowth: 3,
};

/** For a check whose total budget is less than its comparisons' own budgets together. */
export const TRIAGE = {
  /** Fewer comparisons are measured one after another, with even shares. */
  minComparisons: 20,
  /** The default total leaves a minute of ten for the base. Past 200 comparisons, it grows with them. */
  budget: { leastNs: 540_000 * MS, eachNs: 2_700 * MS },
  /** Trials are sized for this part of an even share, which is what a first look takes. */
  firstLookShare: 1 / 2,
  /**
   * A comparison is looked at only after these trials, each time with this share of its alpha. Most
   * end at the second, where Student's factor over the root of the trials is a third of the first's.
   */
  looks: [
    { trials: 5, share: 0.1 },
    { trials: 8, share: 0.4 },
    { trials: 12, share: 0.16 },
    { trials: 18, share: 0.12 },
    { trials: 27, share: 0.1 },
    { trials: 40, share: 0.06 },
    ...[60, 90, 135, 200, 300, 450].map((trials) => ({ trials, share: 0.01 })),
  ],
  /** Those that look slower get this share of the time that the first looks took, even past the total. */
  suspectsShare: 1 / 2,
  /** One whose interval at this risk lies past the threshold is followed up, however long that takes. */
  likelyAlpha: 0.1,
  /** A repeat has time for this many trials. With so little alpha, fewer would not confirm 10%. */
  repeatTrials: 14,
};
