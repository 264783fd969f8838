import type { Clock } from '@twinbench/clock';
import type { PlannedCase } from '../model/plan.js';
import { sum } from '../stats/descriptive.js';
import type { CaseTrials, MeasuredCase } from './case.js';
import { STOPPING } from './tuning.js';

export interface Limits {
  caseBudgetNs(variants: number): number;
  totalBudgetNs: number;
  trials?: number;
}

/** What the schedule needs of a case's trials. */
export type Trials = Pick<CaseTrials, 'usedNs' | 'done' | 'trialNs' | 'runUntil'>;

interface Entry {
  index: number;
  /** Its number of variants, by which time is shared. */
  weight: number;
  trials?: Trials;
  provisional?: MeasuredCase;
}

/**
 * Shares a run's time between its cases. Each gets its share of what is left, so what one leaves
 * goes to those after it. Those whose verdicts stayed open then share what is left at the end.
 */
export class Schedule {
  /** How many cases have their last result. */
  finished = 0;
  readonly #clock: Clock;
  readonly #limits: Limits;
  readonly #startedAt: number;
  /** The case that is being measured, and those that follow it in this pass. */
  #queue: Entry[];
  #open: Entry[] = [];
  #begun: Entry[] = [];
  #budgetNs = 0;

  constructor(cases: PlannedCase[], limits: Limits, clock: Clock) {
    this.#clock = clock;
    this.#limits = limits;
    this.#startedAt = clock.now();
    this.#queue = cases.map(({ variants }, index) => ({ index, weight: variants.length }));
  }

  /** `begin` is given a case's index and the time that it can count on. */
  async *run(
    begin: (index: number, budgetNs: number) => Trials,
    onStart: (index: number) => void,
  ): AsyncGenerator<MeasuredCase> {
    for (let entry = this.#queue[0]; entry; entry = this.#queue[0]) {
      const wantedNs = this.#wantedNs(entry);
      this.#budgetNs = Math.min(wantedNs, this.#shareNs(entry));
      entry.trials = begin(entry.index, this.#budgetNs);
      this.#begun.push(entry);
      onStart(entry.index);
      const mayGoOn =
        this.#queue.length > 1 && wantedNs >= (1 + STOPPING.minMoreTime) * this.#budgetNs;
      const measured = await entry.trials.runUntil(this.#budgetNs, mayGoOn);
      this.#queue.shift();
      if (measured.isProvisional) this.#open.push(Object.assign(entry, { provisional: measured }));
      else this.finished++;
      yield measured;
    }

    [this.#queue, this.#open] = [this.#open, []];
    for (let entry = this.#queue[0]; entry; entry = this.#queue[0]) {
      const { trials, provisional } = entry as Required<Entry>;
      const leastNs = Math.max(STOPPING.minMoreTime * trials.usedNs, trials.trialNs);
      // Where there is not enough for all, it is better that some settle than that none does.
      const moreNs = Math.min(
        this.#wantedNs(entry),
        this.#leftNs,
        Math.max(leastNs, this.#shareNs(entry)),
      );
      let measured = provisional;
      if (moreNs >= leastNs) {
        this.#budgetNs = trials.usedNs + moreNs;
        onStart(entry.index);
        measured = await trials.runUntil(this.#budgetNs);
      }
      this.#queue.shift();
      this.finished++;
      yield { ...measured, isProvisional: false, replaces: provisional.result };
    }
  }

  /**
   * The time left if no case settles early, which cannot be known beforehand. With a fixed number
   * of trials it is an estimate, from those so far.
   */
  get remainingNs(): number {
    const [current, ...later] = this.#queue;
    const { trials: fixed } = this.#limits;
    const { usedNs = 0, done = 0, trialNs = 0 } = current?.trials ?? {};
    const workers = sum(this.#begun.map(({ weight, trials }) => weight * (trials?.done ?? 0)));
    const workerNs =
      workers > 0
        ? sum(this.#begun.map(({ trials }) => trials?.usedNs ?? 0)) / workers
        : STOPPING.guessedTrialNs;
    // Slow calls can make the trials that a case must have outlast any budget.
    const fewest = fixed ?? STOPPING.minTrials;
    const thisNs = Math.max(0, fewest - done) * (trialNs || workerNs * (current?.weight ?? 0));
    const laterNs =
      fewest * workerNs * sum(later.map(({ weight, trials }) => (trials ? 0 : weight)));
    if (fixed) return thisNs + laterNs;
    const wantedNs =
      Math.max(thisNs, this.#budgetNs - usedNs) +
      sum([...later, ...this.#open].map((entry) => this.#wantedNs(entry)));
    return Math.max(thisNs + laterNs, Math.min(wantedNs, this.#leftNs));
  }

  get #leftNs(): number {
    return Math.max(0, this.#limits.totalBudgetNs - (this.#clock.now() - this.#startedAt));
  }

  /** What is left of its own budget. */
  #wantedNs({ weight, trials }: Entry): number {
    return Math.max(0, this.#limits.caseBudgetNs(weight) - (trials?.usedNs ?? 0));
  }

  #shareNs({ weight }: Entry): number {
    return (this.#leftNs * weight) / sum(this.#queue.map((entry) => entry.weight));
  }
}
