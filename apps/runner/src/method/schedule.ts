import type { Clock } from '@twinbench/clock';
import type { PlannedCase } from '../model/plan.js';
import { sum } from '../stats/descriptive.js';
import { STOPPING } from './tuning.js';

export interface Limits {
  caseBudgetNs(variants: number): number;
  totalBudgetNs: number;
  trials?: number;
}

/** Shares a run's time between its cases, by their number of variants, and says how much is left. */
export class Schedule {
  readonly #clock: Clock;
  readonly #limits: Limits;
  readonly #weights: number[];
  readonly #startedAt: number;
  #index = 0;
  #caseStartedAt: number;
  #trialsDone = 0;
  #trialEndedAt = 0;

  constructor(cases: PlannedCase[], limits: Limits, clock: Clock) {
    this.#clock = clock;
    this.#limits = limits;
    this.#weights = cases.map(({ variants }) => variants.length);
    this.#startedAt = clock.now();
    this.#caseStartedAt = this.#startedAt;
  }

  /** The current case's budget. What earlier cases left unused goes to those that follow. */
  get budgetNs(): number {
    const leftNs = this.#limits.totalBudgetNs - (this.#caseStartedAt - this.#startedAt);
    const weight = this.#weights[this.#index] ?? 0;
    const shareNs = (Math.max(0, leftNs) * weight) / sum(this.#weights.slice(this.#index));
    return Math.min(this.#limits.caseBudgetNs(weight), shareNs);
  }

  trialEnded(): void {
    this.#trialsDone++;
    this.#trialEndedAt = this.#clock.now();
  }

  caseEnded(): void {
    this.#index++;
    this.#trialsDone = 0;
    this.#caseStartedAt = this.#clock.now();
  }

  /** A guess: how many trials a case needs is known only once they have run. */
  get remainingNs(): number {
    const { trials, caseBudgetNs, totalBudgetNs } = this.#limits;
    const { guess, minTrials } = STOPPING;
    const now = this.#clock.now();
    const weight = this.#weights[this.#index] ?? 1;
    const trialNs =
      this.#trialsDone > 0
        ? (this.#trialEndedAt - this.#caseStartedAt) / this.#trialsDone
        : guess.trialNs * weight;
    const wantedNs =
      trialNs * (trials ?? Math.max(guess.trials, guess.moreTrials * this.#trialsDone));
    const caseNs = trials
      ? wantedNs
      : Math.min(wantedNs, Math.max(this.budgetNs, minTrials * trialNs));
    const perWeightNs =
      this.#index > 0
        ? (this.#caseStartedAt - this.#startedAt) / sum(this.#weights.slice(0, this.#index))
        : caseNs / weight;
    const laterNs = sum(
      this.#weights
        .slice(this.#index + 1)
        .map((later) => Math.min(later * perWeightNs, trials ? Infinity : caseBudgetNs(later))),
    );
    const thisNs = Math.max(0, caseNs - (now - this.#caseStartedAt));
    const allowedNs = trials ? Infinity : totalBudgetNs - (now - this.#startedAt);
    return Math.max(thisNs, Math.min(thisNs + laterNs, allowedNs));
  }
}
