import { type Clock, monotonicClock } from '@twinbench/clock';
import type { MeasuredCase } from '../../method/case.js';
import { CONFIRMATION } from '../../method/tuning.js';
import type { Plan } from '../../model/plan.js';
import type { Progress, RunOptions } from '../../model/run-options.js';
import type { StartWorker } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import { brokenCase, caseBudgetNs, measureCases } from '../../pipeline/measure.js';
import { sum } from '../../stats/descriptive.js';
import { measureUntilSure } from './confirm.js';
import { LargeCheck, scarceBudgetNs } from './large-check.js';
import { baseName, type Pairing } from './sides.js';

export interface Measurable {
  pairings: Pairing[];
  broken: Plan['broken'];
  /** How many share the check's chance of error, other shards' included. */
  comparisons: number;
  thresholdOf(suite: string): number;
}

/**
 * Measures each comparison as a run of its own, with its share of the time and of the risk. A large
 * check first gives provisional results, which later ones replace.
 */
export async function* measurePairings(
  { pairings, broken, comparisons, thresholdOf }: Measurable,
  settings: Settings,
  startWorker: StartWorker,
  onProgress: RunOptions['onProgress'],
  clock: Clock = monotonicClock(),
): AsyncGenerator<MeasuredCase> {
  for (const file of broken) yield brokenFile(file, settings.threshold);

  const cases = pairings.length;
  const confidence = 100 - (100 - settings.confidence) / comparisons;
  const each = pairings.map((planned) => ({
    planned,
    settings: { ...settings, confidence, threshold: thresholdOf(planned.suite) },
  }));
  const totalNs = scarceBudgetNs(each, settings);
  if (totalNs !== undefined)
    return yield* new LargeCheck(each, totalNs, { startWorker, clock, onProgress }).run();

  let spentNs = 0;
  for (const [casesDone, planned] of pairings.entries()) {
    const threshold = thresholdOf(planned.suite);
    const share =
      Math.max(0, (settings.totalBudget ?? Infinity) - spentNs / 1e9) / (cases - casesDone);
    const laterNs = (): number => {
      const later = pairings.slice(casesDone + 1);
      const wantedNs = sum(
        later.map(({ suite }) => caseBudgetNs({ ...settings, threshold: thresholdOf(suite) }, 2)),
      );
      return Math.min(wantedNs, share * 1e9 * later.length || 0);
    };

    yield await measureUntilSure(async (earlier) => {
      const own = {
        ...settings,
        threshold,
        confidence,
        totalBudget:
          earlier > 0 ? Math.max(1, share) * CONFIRMATION.budgetGrowth ** earlier : share,
        trials: settings.trials && Math.max(settings.trials, earlier * CONFIRMATION.minTrials),
        seed: (settings.seed + casesDone + earlier * cases) >>> 0,
      };
      const report = ({ label, trialsDone, remainingNs = 0 }: Progress): void =>
        onProgress?.({
          label: `${label} ${planned.variants[1]?.name}${earlier > 0 ? ', again' : ''}`,
          casesDone,
          cases,
          trialsDone,
          remainingNs:
            remainingNs +
            (settings.trials
              ? (cases - casesDone - 1) *
                (casesDone > 0 ? spentNs / casesDone : spentNs || remainingNs)
              : laterNs()),
        });
      const startedAt = clock.now();
      const { value } = await measureCases(
        { cases: [planned], broken: [] },
        own,
        startWorker,
        report,
        clock,
      ).next();
      // Repeats are not charged to the total budget, which later comparisons still need.
      if (earlier === 0) spentNs += clock.now() - startedAt;
      return value;
    }, threshold);
  }
}

function brokenFile(broken: Plan['broken'][number], thresholdPercent: number): MeasuredCase {
  const { baseline: variant, variants, ...result } = brokenCase(broken);
  const baseline = baseName(variant);
  const outcome = broken.failure.status === 'skipped' ? 'skipped' : 'failed';
  const message = 'It was not tried, since the file does not load in the working tree.';
  variants.unshift({ name: baseline, status: 'skipped', message, warnings: [] });
  return {
    result: { ...result, baseline, check: { variant, outcome, thresholdPercent }, variants },
  };
}
