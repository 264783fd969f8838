import { type Clock, monotonicClock } from '@twinbench/clock';
import { allowedCpus, pinThread } from '@twinbench/host';
import { CaseTrials, type MeasuredCase } from '../method/case.js';
import { seededRandom } from '../method/random.js';
import { Schedule } from '../method/schedule.js';
import type { TrialContext } from '../method/trial.js';
import { DEFAULTS } from '../model/options.js';
import { caseLabel, countComparisons, type Plan, type PlannedCase } from '../model/plan.js';
import type { CaseResult } from '../model/result.js';
import type { RunOptions } from '../model/run-options.js';
import type { StartWorker } from '../model/runtime.js';
import type { Settings } from '../model/settings.js';
import { SystemFiles } from '../system/machine/files.js';
import { readIdleNs } from '../system/machine/process-tree.js';

/** Measures a plan's cases one after another, and gives each as it finishes or is put off. */
export async function* measureCases(
  plan: Plan,
  { trials, budget, totalBudget = Infinity, threshold, confidence, seed, counters }: Settings,
  startWorker: StartWorker,
  onProgress: RunOptions['onProgress'],
  clock: Clock = monotonicClock(),
): AsyncGenerator<MeasuredCase> {
  const { cases, broken } = plan;
  for (const file of broken) yield { result: brokenCase(file) };
  const limits = {
    caseBudgetNs: (variants: number): number => caseBudgetNs({ budget, threshold }, variants),
    totalBudgetNs: totalBudget * 1e9,
    trials,
  };
  const schedule = new Schedule(cases, limits, clock);
  // Bonferroni's correction: the run's one chance of error is shared by all its comparisons.
  const alpha = (1 - confidence / 100) / Math.max(1, countComparisons(plan));

  const machine = trialContext(startWorker, clock);
  const report = (index: number, trialsDone: number): void =>
    onProgress?.({
      label: caseLabel(cases[index] as PlannedCase),
      casesDone: schedule.finished,
      cases: cases.length,
      trialsDone,
      remainingNs: schedule.remainingNs,
    });
  const begin = (index: number, budgetNs: number): CaseTrials =>
    new CaseTrials(cases[index] as PlannedCase, {
      ...machine,
      random: seededRandom((seed + index) >>> 0),
      budgetNs,
      trials,
      threshold: threshold / 100,
      alpha,
      counters,
      onTrial: (trialsDone) => report(index, trialsDone),
    });
  yield* schedule.run(begin, (index) => report(index, 0));
}

/** What any case's trials need of this machine. */
export function trialContext(startWorker: StartWorker, clock: Clock): Omit<TrialContext, 'random'> {
  const cpus = allowedCpus();
  const readBusyNs = (): number => {
    const { user, system } = process.cpuUsage();
    return cpus.length * clock.now() - readIdleNs(new SystemFiles(), cpus) - 1e3 * (user + system);
  };
  return { startWorker, clock, cpus, readBusyNs, pinRunner: (cpu) => pinThread(cpu).release };
}

export function caseBudgetNs(
  { budget, threshold }: Pick<Settings, 'budget' | 'threshold'>,
  variants: number,
): number {
  const { budgetPerVariant, fineBudgetPerVariant, fineThreshold } = DEFAULTS;
  return (
    1e9 *
    (budget ?? variants * (threshold < fineThreshold ? fineBudgetPerVariant : budgetPerVariant))
  );
}

export function brokenCase({ file, failure }: Plan['broken'][number]): CaseResult {
  const { status, message } = failure;
  const variants = [{ name: '(import)', status, message, warnings: [] }];
  return { suite: file.label, file: file.label, params: {}, baseline: '(import)', variants };
}
