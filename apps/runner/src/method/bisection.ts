// Probabilistic bisection. Plain bisection never returns to a half that it has ruled out, so one
// wrong answer is final. Here no commit is ever ruled out: each has a probability of being the first
// slow one, each trial shifts those by Bayes' rule, and the next commit to measure is the one that
// splits them most evenly. After a misleading trial, the search comes back by itself.

import { deviation, max, mean, sum } from '../stats/descriptive.js';

const BISECTION = {
  /** A span is sure when this much of the probability is left outside it. */
  doubt: 0.002,
  /** The same for a likely one. The first suspect need be no more, since the caller then confirms it. */
  roughDoubt: 0.1,
  /** Trials scatter as Student's t does. With tails this heavy, a wild trial counts for little. */
  degreesOfFreedom: 4,
  /** The least scatter that is assumed, as a share of the step: commits differ a little by chance. */
  leastScatter: 1 / 3,
  /** The chance that all of a visit's trials point the wrong way, so that no one visit settles anything. */
  misleadingVisits: 0.02,
  /** Each visit to a commit starts with a pilot, which costs more than another trial. */
  trialsPerVisit: { least: 2, most: 5 },
  /** A commit that is built already is taken if it tells half as much as the best one would. */
  builtBonus: 2,
  /** Broken commits come in runs, so one that is this near to a broken one is worth half. */
  brokenReach: 4,
  /** The search gives up after this many visits for each halving. */
  visitsPerHalving: 8,
  /** It takes this many trials to say that a commit is like neither end. */
  trialsForNeither: 6,
};

/**
 * Measures the commit at a position against the good end, which is at position 0.
 *
 * @returns each trial's log ratio, or nothing if the commit cannot be measured
 */
export type Probe = (position: number, trials: number) => Promise<number[] | undefined>;

/** The first slow commit is after `good`, and no later than `bad`. Any between them were skipped. */
export interface Span {
  good: number;
  bad: number;
}

/** The log likelihood ratio of a visit's trials: like the bad end, against like the good one. */
function evidenceOf(trials: number[], step: number, scatter: number): number {
  const { degreesOfFreedom, misleadingVisits: wrong } = BISECTION;
  const logDensity = (distance: number): number =>
    (-(degreesOfFreedom + 1) / 2) * Math.log1p((distance / scatter) ** 2 / degreesOfFreedom);
  const odds = Math.exp(sum(trials.map((trial) => logDensity(trial - step) - logDensity(trial))));
  return Math.log(((1 - wrong) * odds + wrong) / (wrong * odds + 1 - wrong));
}

/** The span that leaves only `doubt` on each side. */
function credibleSpan(odds: number[], doubt: number): Span {
  let soFar = 0;
  const cumulative = odds.map((one) => {
    soFar += one;
    return soFar;
  });
  const first = (level: number): number => cumulative.findIndex((one) => one >= level);
  return { good: first(doubt) - 1, bad: first(1 - doubt) };
}

export class Bisection {
  /** The bad end's position, and its log ratio to the good end. */
  #end: number;
  #step: number;
  #visitsLeft: number;
  /** By position, the trials of each visit. */
  readonly #visits = new Map<number, number[][]>();
  readonly #skipped = new Set<number>();
  readonly #refuted = new Set<number>();

  /** @param ends the log ratios of the trials of the bad end, which is at position `commits` */
  constructor(commits: number, ends: number[]) {
    this.#end = commits;
    this.#step = mean(ends);
    this.#visits.set(commits, [ends]);
    this.#visitsLeft = BISECTION.visitsPerHalving * (Math.log2(commits) + 2);
  }

  /** Gives the likeliest span, once it is worth confirming or the search has had all its visits. */
  async find(probe: Probe, onOdds?: (sure: Span, likely: Span) => void): Promise<Span> {
    // Where one suspect was wrong, the timings are less to be trusted.
    const doubt = this.#refuted.size > 0 ? BISECTION.doubt : BISECTION.roughDoubt;
    for (;;) {
      const odds = this.#probabilities();
      const { span, probability } = this.#likeliest(odds);
      // A span's ends must be known to build, and confirming it needs them built anyway.
      const position =
        probability >= 1 - doubt
          ? [span.good, span.bad].find((end) => end > 0 && !this.#visits.has(end))
          : this.#next(odds);
      onOdds?.(credibleSpan(odds, BISECTION.doubt), credibleSpan(odds, BISECTION.roughDoubt));
      if (this.#visitsLeft <= 0 || position === undefined) return span;
      const found = await probe(position, this.#trialsPerVisit());
      if (found) this.#add(position, found);
      else this.#skipped.add(position);
    }
  }

  /** Measured directly, the span's ends did not differ. The next `find` looks elsewhere. */
  refute({ good, bad }: Span): void {
    for (let position = good + 1; position <= bad; position++) this.#refuted.add(position);
    // What led here was misleading, and is measured anew if it matters.
    for (const position of [good, bad]) if (position !== this.#end) this.#visits.delete(position);
  }

  #add(position: number, found: number[]): void {
    this.#visitsLeft--;
    const visits = [...(this.#visits.get(position) ?? []), found];
    this.#visits.set(position, visits);
    const trials = visits.flat();
    // Between two slowdowns, no number of trials makes a commit like either end. It becomes the bad one.
    const level = mean(trials);
    const margin = (2 * deviation(trials)) / Math.sqrt(trials.length);
    const isBetween = Math.abs(level - this.#step / 2) + margin < this.#step / 3;
    if (trials.length >= BISECTION.trialsForNeither && isBetween)
      [this.#end, this.#step] = [position, level];
  }

  /** That the commit at each position is the first slow one. */
  #probabilities(): number[] {
    const scatter = this.#scatter();
    const logs = Array<number>(this.#end + 1).fill(-Infinity);
    let evidence = 0;
    for (let position = this.#end; position > 0; position--) {
      for (const visit of position < this.#end ? (this.#visits.get(position) ?? []) : [])
        evidence += evidenceOf(visit, this.#step, scatter);
      logs[position] = evidence + (this.#refuted.has(position) ? Math.log(BISECTION.doubt) : 0);
    }
    const highest = max(logs);
    const weights = logs.map((log) => Math.exp(log - highest));
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  }

  #likeliest(odds: number[]): { span: Span; probability: number } {
    let best = { span: { good: 0, bad: this.#end }, probability: -1 };
    let good = 0;
    for (let bad = 1; bad <= this.#end; bad++) {
      if (this.#skipped.has(bad)) continue;
      const probability = sum(odds.slice(good + 1, bad + 1));
      if (probability > best.probability) best = { span: { good, bad }, probability };
      good = bad;
    }
    return best;
  }

  #next(odds: number[]): number | undefined {
    let [best, bestWorth, isSlow]: [number | undefined, number, number] = [undefined, 0, 0];
    for (let position = 1; position < this.#end; position++) {
      isSlow += odds[position] as number;
      if (this.#skipped.has(position)) continue;
      const worth = Math.min(isSlow, 1 - isSlow) * this.#convenience(position);
      if (worth > bestWorth) [best, bestWorth] = [position, worth];
    }
    return best;
  }

  #convenience(position: number): number {
    if (this.#visits.has(position)) return BISECTION.builtBonus;
    const distance = Math.min(...[...this.#skipped].map((one) => Math.abs(one - position)));
    return 1 / (1 + BISECTION.brokenReach / distance);
  }

  /** From the mean absolute deviation within commits, which one wild trial inflates only a little. */
  #scatter(): number {
    const distances = [...this.#visits.values()]
      .map((visits) => visits.flat())
      .filter(({ length }) => length > 1)
      .flatMap((trials) => {
        const [centre, bessel] = [mean(trials), Math.sqrt(trials.length / (trials.length - 1))];
        return trials.map((trial) => Math.abs(trial - centre) * bessel);
      });
    const measured = distances.length > 0 ? mean(distances) * Math.sqrt(Math.PI / 2) : 0;
    return Math.max(measured, BISECTION.leastScatter * this.#step);
  }

  /** Enough to put the two ends three standard errors apart. */
  #trialsPerVisit(): number {
    const { least, most } = BISECTION.trialsPerVisit;
    return Math.max(least, Math.min(most, Math.ceil(((3 * this.#scatter()) / this.#step) ** 2)));
  }
}
