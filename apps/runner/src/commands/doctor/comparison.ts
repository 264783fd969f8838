import { fileURLToPath } from 'node:url';
import type { MeasuredCase } from '../../method/case.js';
import { estimateRatio } from '../../method/estimate.js';
import type { SelfComparison } from '../../model/diagnosis.js';
import type { Plan } from '../../model/plan.js';
import type { CaseResult, MeasuredVariant, TrialFigures } from '../../model/result.js';
import type { Observer } from '../../model/run-options.js';
import type { StartWorker } from '../../model/runtime.js';
import { resolveSettings } from '../../model/settings.js';
import { UsageError } from '../../model/usage-error.js';
import { measureCases } from '../../pipeline/measure.js';
import { runPipeline } from '../../pipeline/pipeline.js';
import { criticalT, halfWidth, toRatio } from '../../stats/ratio.js';

const SUITE = fileURLToPath(new URL('./identical-suite.js', import.meta.url));
const ALPHA = 0.01;
// A difference only as large as the interval's margin would be missed every other time.
const MISS_CHANCE = 0.1;
const LOCK_WAIT_MS = 1_500;
// A budget is kept only roughly, and a deadline that cut the last trial short would lose them all.
const OVERRUN_SECONDS = 2;

/** Compares a function with itself, as `run` would. `deadline` is in seconds of this process's life. */
export async function compareIdentical(
  { budget, deadline, lock }: { budget: number; deadline: number; lock: boolean },
  observer: Observer & { signal: AbortSignal },
): Promise<SelfComparison> {
  const secondsLeft = (): number => Math.max(0, deadline - process.uptime());
  const late = AbortSignal.timeout(Math.min(Math.ceil(1_000 * secondsLeft()), 2 ** 31 - 1));
  const signal = AbortSignal.any([observer.signal, late]);
  // No verdict settles at a threshold of 0, so all of the budget goes into the interval.
  const settings = resolveSettings({ suites: [SUITE], threshold: 0, lock });
  let impatience: AbortSignal | undefined;
  let startedAt = 0;

  async function* cases(plan: Plan, startWorker: StartWorker): AsyncGenerator<MeasuredCase> {
    startedAt = process.uptime();
    const left = Math.max(0.1, Math.min(budget, secondsLeft() - OVERRUN_SECONDS));
    yield* measureCases(plan, { ...settings, budget: left }, startWorker, observer.onProgress);
  }
  try {
    const {
      cases: [measured],
    } = await runPipeline(
      settings,
      { ...observer, signal },
      {
        prepare: async (plan, { startWorker }) => ({
          cases: cases(plan, startWorker),
          comparisons: 1,
        }),
        lockSignal() {
          impatience = AbortSignal.timeout(LOCK_WAIT_MS);
          return AbortSignal.any([signal, impatience]);
        },
      },
    );
    observer.signal.throwIfAborted();
    return measured ? conclude(measured, process.uptime() - startedAt) : { status: 'too-slow' };
  } catch (error) {
    if (error instanceof UsageError) return { status: 'failed', message: error.message };
    if (impatience?.aborted && error === impatience.reason) return { status: 'locked' };
    if (late.aborted && error === late.reason) return { status: 'too-slow' };
    throw error;
  }
}

function conclude({ variants }: CaseResult, seconds: number): SelfComparison {
  const failed = variants.find((variant) => variant.status !== 'ok');
  if (failed) return { status: 'failed', message: failed.message };
  const [first, second] = variants as [MeasuredVariant, MeasuredVariant];
  return { ...sensitivity(second.trials, first.trials), seconds };
}

/** The least difference that trials like these would tell from none, nine times in ten. */
export function sensitivity(
  second: TrialFigures[],
  first: TrialFigures[],
): Omit<Extract<SelfComparison, { status: 'measured' }>, 'seconds'> {
  const estimate = estimateRatio([[second, first]]);
  const margin = halfWidth(estimate, ALPHA);
  const reserve = criticalT(2 * MISS_CHANCE, estimate.degreesOfFreedom) * estimate.standardError;
  // The truth is 1, so an interval that misses it shows an error that its width does not.
  const bias = Math.abs(estimate.mean) > margin ? Math.abs(estimate.mean) : 0;
  return {
    status: 'measured',
    ratio: toRatio(estimate, ALPHA),
    trials: first.length,
    detectablePercent: 100 * Math.expm1(margin + reserve + bias),
  };
}
