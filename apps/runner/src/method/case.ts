import type { PlannedCase } from '../model/plan.js';
import type { CaseResult, ClockInfo } from '../model/result.js';
import { comparedPairs } from '../model/twins.js';
import { mean } from '../stats/descriptive.js';
import { type Calibration, initialCalibration, recalibrate } from './calibration.js';
import { type Criteria, concludeCase } from './conclude.js';
import { AlphaSpending, openVariants } from './stopping.js';
import { runTrial, type TrialContext } from './trial.js';
import { STOPPING, TRIAL } from './tuning.js';
import { initialState, isActive, type VariantState } from './variant-state.js';

export interface CaseContext extends TrialContext, Criteria {
  /** The time that the case can count on, by which its trials are sized. */
  budgetNs: number;
  /** A fixed number of trials, in place of the budget and of stopping early. */
  trials?: number;
  onTrial(trialsDone: number): void;
}

export interface MeasuredCase {
  result: CaseResult;
  /** What was measured. A file that does not load has none. */
  planned?: PlannedCase;
  /** How its trials came to be run. */
  calibration?: Calibration;
  clock?: ClockInfo;
  /** It has an open verdict, and will be taken up again if other cases leave time. */
  isProvisional?: boolean;
  /** The provisional result whose place this takes. */
  replaces?: CaseResult;
}

/** The trials of one case. */
export class CaseTrials {
  usedNs = 0;
  done = 0;
  readonly #planned: PlannedCase;
  readonly #context: CaseContext;
  readonly #states: VariantState[];
  readonly #calibration: Calibration;
  readonly #alpha: AlphaSpending;
  /** For each trial, the time that it took for each of its workers. */
  readonly #nsPerWorker: number[] = [];

  constructor(planned: PlannedCase, context: CaseContext) {
    this.#planned = planned;
    this.#context = context;
    this.#states = planned.variants.map(initialState);
    this.#calibration = initialCalibration(context.budgetNs, this.#states.length);
    this.#alpha = new AlphaSpending(context.alpha);
  }

  /** What the next trial should take. The first is a longer one, so it speaks only until there is another. */
  get trialNs(): number {
    const recent = this.#nsPerWorker.slice(this.done > 1 ? 1 : 0).slice(-STOPPING.minTrials);
    return recent.length > 0 ? mean(recent) * this.#states.filter(isActive).length : 0;
  }

  /** Runs trials until the verdicts are clear, or the case has had `budgetNs` in all. */
  async runUntil(budgetNs: number, mayGoOn = false): Promise<MeasuredCase> {
    const { trials, alpha, threshold } = this.#context;
    for (;;) {
      await this.#runTrial();
      if (this.done === trials || !this.#states.some(isActive))
        return this.#conclude(trials ? alpha : this.#alpha.last(false));
      if (trials !== undefined) continue;

      if (this.done === STOPPING.maxTrials) return this.#conclude(this.#alpha.last(false));
      if (this.#isOutOfTime(budgetNs)) {
        const last = this.#conclude(this.#alpha.last(mayGoOn));
        return { ...last, isProvisional: mayGoOn && hasOpenVerdict(last.result, threshold) };
      }

      const lookAlpha = this.#alpha.early(this.done);
      if (lookAlpha === undefined) continue;
      const look = this.#conclude(lookAlpha);
      const open = openVariants(look.result, threshold);
      for (const state of this.#states) {
        const { name } = state.variant;
        if (!open.has(name) && name !== this.#planned.baseline) state.settledAtAlpha ??= lookAlpha;
      }
      if (!this.#states.some((state) => isActive(state) && open.has(state.variant.name)))
        return look;
    }
  }

  /**
   * For a caller that spends the chance of error itself: runs up to this many trials in all, as far
   * as `budgetNs` allows, and looks at them once.
   */
  async runTo(trials: number, alpha: number, budgetNs = Infinity): Promise<MeasuredCase> {
    do await this.#runTrial();
    while (this.done < trials && this.#states.some(isActive) && !this.#isOutOfTime(budgetNs));
    return this.#conclude(alpha);
  }

  #isOutOfTime(budgetNs: number): boolean {
    return this.done >= STOPPING.minTrials && this.usedNs + this.trialNs > budgetNs;
  }

  async #runTrial(): Promise<void> {
    const { clock, onTrial } = this.#context;
    const active = this.#states.filter(isActive);
    const startedAt = clock.now();
    await runTrial(this.#planned, active, this.#calibration, this.done, this.#context);
    const tookNs = clock.now() - startedAt;
    this.usedNs += tookNs;
    if (this.done + 1 === TRIAL.shortTrials) recalibrate(this.#calibration, active);
    this.#nsPerWorker.push(tookNs / Math.max(1, active.length));
    onTrial(++this.done);
  }

  #conclude(alpha: number): MeasuredCase {
    const { threshold } = this.#context;
    return {
      result: concludeCase(this.#planned, this.#states, { threshold, alpha }),
      planned: this.#planned,
      calibration: this.#calibration,
      clock: this.#states.find(({ trials }) => trials.length > 0)?.trials[0]?.setup.clock,
    };
  }
}

function hasOpenVerdict(result: CaseResult, threshold: number): boolean {
  const judged = [
    ...result.variants.filter((one) => one.status === 'ok'),
    ...comparedPairs(result.twins),
  ];
  return (
    openVariants(result, threshold).size > 0 &&
    judged.some(({ verdict }) => verdict === 'inconclusive')
  );
}
