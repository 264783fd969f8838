import type { MeasuredCase } from '../method/case.js';
import { countAgainstBaselines, countComparisons, type Plan } from '../model/plan.js';
import type { Result } from '../model/result.js';
import type { Observer } from '../model/run-options.js';
import type { StartWorker } from '../model/runtime.js';
import type { Settings } from '../model/settings.js';
import { nodeRuntime } from '../runtimes/node/runtime.js';
import { type Supervisor, supervise } from '../system/processes/supervisor.js';
import { prepareOutput } from '../system/write-file.js';
import { lockMachine } from './lock.js';
import { measureCases } from './measure.js';
import { listFiles } from './plan/list.js';
import { locateSuites } from './plan/locate.js';
import { numberedBaselines } from './plan/numbered-baselines.js';
import { planRun } from './plan/plan.js';
import { shardPlan } from './plan/shard.js';
import { chooseTour, isTour, TOUR_FILES } from './plan/tour.js';
import { emptyResult, record } from './record/record.js';

/** What a command measures, once the machine is its own. */
export interface Measurement {
  /** Nothing is measured until this is read. */
  cases: AsyncIterable<MeasuredCase>;
  /** How many share the run's chance of error, other shards' included. */
  comparisons: number;
  base?: Result['base'];
}

export interface Tools {
  supervisor: Supervisor;
  startWorker: StartWorker;
}

/** What differs between the commands that measure. */
export interface Stages {
  onPlan?(plan: Plan): void;
  /** By default, the plan is measured as it is. */
  prepare?(plan: Plan, tools: Tools): Promise<Measurement>;
  /** Where to save. It is asked only once there is something to measure. */
  outputs?(): string[];
  /** Aborted while it waits for another run, the pipeline rejects with this signal's reason. */
  lockSignal?(): AbortSignal;
}

/**
 * Plans, prepares, takes the machine's lock, measures and records. Aborted while measuring, it
 * gives the finished cases; before that, it rejects with the signal's reason.
 */
export function runPipeline(
  settings: Settings,
  observer: Observer,
  stages: Stages = {},
): Promise<Result> {
  return supervise(observer, async (supervisor) => {
    const runtime = nodeRuntime(settings, supervisor);
    const { startWorker } = runtime;
    // Bad input is refused now, not after waiting for another run.
    const plan = await makePlan(settings, startWorker, observer);
    stages.onPlan?.(plan);
    // Only a run compares with the baseline.
    if (!stages.prepare)
      for (const doubt of plan.doubts ?? []) observer.onNotice?.(`Warning: ${doubt}`);
    const { cases, comparisons, base } =
      (await stages.prepare?.(plan, {
        supervisor,
        startWorker,
      })) ?? asPlanned(plan, settings, startWorker, observer);
    const paths = stages.outputs?.() ?? [];
    for (const path of paths) prepareOutput(path);

    const signal = stages.lockSignal?.() ?? observer.signal;
    const unlock = settings.lock ? await lockMachine({ ...observer, signal }) : undefined;
    try {
      const result = emptyResult(settings, runtime, { comparisons, base, shard: plan.shard });
      const tools = { settings, startWorker, paths, observer };
      return await record(result, cases, paths, observer, {
        async *toComplete(finished) {
          if (settings.metrics.length > 0)
            yield* (await import('./metrics.js')).measureMetrics(finished, result.settings, tools);
        },
        async *afterwards(finished) {
          if (settings.profile || settings.profileSlower)
            yield* (await import('./profile.js')).profileCases(finished, tools);
        },
      });
    } finally {
      unlock?.();
    }
  });
}

function asPlanned(
  plan: Plan,
  settings: Settings,
  startWorker: StartWorker,
  { onProgress }: Observer,
): Measurement {
  const ofTime = countComparisons(plan);
  const comparisons = ofTime + settings.metrics.length * countAgainstBaselines(plan);
  // The timing gets only its comparisons' share of the chance of error.
  const timing =
    comparisons === ofTime
      ? settings
      : { ...settings, confidence: 100 - ((100 - settings.confidence) * ofTime) / comparisons };
  return { cases: measureCases(plan, timing, startWorker, onProgress), comparisons };
}

export function planOnly(settings: Settings, observer: Observer = {}): Promise<Plan> {
  return supervise(observer, async (supervisor) =>
    makePlan(settings, nodeRuntime(settings, supervisor).startWorker, observer),
  );
}

async function makePlan(
  settings: Settings,
  startWorker: StartWorker,
  observer: Observer,
): Promise<Plan> {
  const files = await locateSuites(isTour(settings) ? TOUR_FILES : settings.suites);
  const listed = await listFiles(files, startWorker, (count) => {
    const label = `Reading suite files, ${count} of ${files.length}`;
    observer.onProgress?.({ label, casesDone: 0, cases: 0, trialsDone: 0 });
  });
  const { leftOut, ...whole } = planRun(listed, settings);
  if (leftOut && !isTour(settings)) observer.onNotice?.(leftOut);
  const plan = isTour(settings) ? { ...whole, cases: chooseTour(whole.cases) } : whole;
  const share = settings.shard ? shardPlan(plan, settings.shard) : plan;
  return { ...share, doubts: numberedBaselines(listed) };
}
