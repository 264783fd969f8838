import type { Clock } from '@twinbench/clock';
import type { PlannedCase } from '../model/plan.js';
import type { CaseResult, ClockInfo } from '../model/result.js';
import { initialCalibration, recalibrate } from './calibration.js';
import { type Criteria, concludeCase, isCaseSettled } from './conclude.js';
import { earlyLookAlpha, lastLookAlpha } from './stopping.js';
import { runTrial, type TrialContext } from './trial.js';
import { STOPPING } from './tuning.js';
import { initialState, type VariantState } from './variant-state.js';

export interface CaseContext extends TrialContext, Criteria {
  clock: Clock;
  budgetNs: number;
  /** A fixed number of trials, in place of the budget and of stopping early. */
  trials?: number;
  onTrial(trialsDone: number): void;
}

export interface MeasuredCase {
  result: CaseResult;
  clock?: ClockInfo;
}

/** Runs trials until the verdicts are clear or the time is up. */
export async function measureCase(
  planned: PlannedCase,
  context: CaseContext,
): Promise<MeasuredCase> {
  const { clock, budgetNs, threshold, alpha } = context;
  const states: VariantState[] = planned.variants.map(initialState);
  const calibration = initialCalibration(budgetNs, states.length, threshold);
  const startedAt = clock.now();
  const conclude = (lookAlpha: number): MeasuredCase => ({
    result: concludeCase(planned, states, { threshold, alpha: lookAlpha }),
    clock: states.find(({ trials }) => trials.length > 0)?.trials[0]?.setup.clock,
  });

  for (let done = 1; ; done++) {
    await runTrial(planned, states, calibration, done - 1, context);
    context.onTrial(done);
    if (done === context.trials || states.every(({ failure }) => failure)) return conclude(alpha);
    if (context.trials !== undefined) continue;

    const usedNs = clock.now() - startedAt;
    recalibrate(calibration, done, usedNs / budgetNs);
    const outOfTime = done >= STOPPING.minTrials && usedNs + usedNs / done > budgetNs;
    if (outOfTime || done === STOPPING.maxTrials) return conclude(lastLookAlpha(done, alpha));

    const lookAlpha = earlyLookAlpha(done, alpha);
    if (lookAlpha === undefined) continue;
    const look = conclude(lookAlpha);
    if (isCaseSettled(look.result, threshold)) return look;
  }
}
