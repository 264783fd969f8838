import { monotonicClock } from '@twinbench/clock';
import { allowedCpus } from '@twinbench/host';
import { type MeasuredCase, measureCase } from '../method/case.js';
import { seededRandom } from '../method/random.js';
import { Schedule } from '../method/schedule.js';
import { DEFAULTS } from '../model/options.js';
import { caseLabel, countComparisons, type Plan } from '../model/plan.js';
import type { CaseResult } from '../model/result.js';
import type { RunOptions } from '../model/run-options.js';
import type { StartWorker } from '../model/runtime.js';
import type { Settings } from '../model/settings.js';

/** Measures a plan's cases one after another, and gives each as it finishes. */
export async function* measureCases(
  plan: Plan,
  { trials, budget, totalBudget = Infinity, threshold, confidence, seed, counters }: Settings,
  startWorker: StartWorker,
  onProgress: RunOptions['onProgress'],
): AsyncGenerator<MeasuredCase> {
  const { cases, broken } = plan;
  for (const file of broken) yield { result: brokenCase(file) };
  const clock = monotonicClock();
  const perVariant = threshold < 1 ? DEFAULTS.fineBudgetPerVariant : DEFAULTS.budgetPerVariant;
  const limits = {
    caseBudgetNs: (variants: number): number => (budget ?? perVariant * variants) * 1e9,
    totalBudgetNs: totalBudget * 1e9,
    trials,
  };
  const schedule = new Schedule(cases, limits, clock);
  // Bonferroni's correction: the run's one chance of error is shared by all its comparisons.
  const alpha = (1 - confidence / 100) / Math.max(1, countComparisons(plan));

  for (const [casesDone, planned] of cases.entries()) {
    const label = caseLabel(planned);
    const report = (trialsDone: number): void =>
      onProgress?.({
        label,
        casesDone,
        cases: cases.length,
        trialsDone,
        remainingNs: schedule.remainingNs,
      });
    report(0);
    yield await measureCase(planned, {
      startWorker,
      clock,
      cpus: allowedCpus(),
      random: seededRandom((seed + casesDone) >>> 0),
      budgetNs: schedule.budgetNs,
      trials,
      threshold: threshold / 100,
      alpha,
      counters,
      onTrial(trialsDone): void {
        schedule.trialEnded();
        report(trialsDone);
      },
    });
    schedule.caseEnded();
  }
}

export function brokenCase({ file, failure }: Plan['broken'][number]): CaseResult {
  const variants = [{ name: '(import)', ...failure, warnings: [] }];
  return { suite: file.label, file: file.label, params: {}, baseline: '(import)', variants };
}
