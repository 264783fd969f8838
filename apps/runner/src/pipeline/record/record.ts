import { existsSync } from 'node:fs';
import { describeMachine } from '@twinbench/host';
import { formatDuration } from '@twinbench/timer';
import type { MeasuredCase } from '../../method/case.js';
import { METRICS } from '../../model/metrics.js';
import type { CaseResult, Result } from '../../model/result.js';
import type { Observer } from '../../model/run-options.js';
import type { Runtime } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import type { StoredCase } from '../../model/stored-result.js';
import { VERSION } from '../../model/version.js';
import { askGit } from '../../system/git.js';
import { saveResult } from '../../system/write-file.js';
import { compareBackends } from './backends.js';
import { findGrowth } from './growth.js';

export function emptyResult(
  settings: Settings,
  runtime: Runtime,
  { comparisons, base, shard }: Pick<Result, 'base' | 'shard'> & { comparisons: number },
): Result {
  const ask = (...args: string[]): string | undefined => askGit(args, { optional: true }).output;
  const sha = ask('rev-parse', '--verify', 'HEAD');
  return {
    format: 1,
    complete: false,
    startedAt: new Date().toISOString(),
    seed: settings.seed,
    command: settings.command,
    commit: sha ? { sha, dirty: ask('status', '--porcelain', '-uno') !== '' } : undefined,
    machine: describeMachine(),
    versions: { twinbench: VERSION, ...runtime.versions },
    clock: undefined,
    settings: {
      thresholdPercent: settings.threshold,
      confidencePercent: settings.confidence,
      comparisons,
      trials: settings.trials,
      wasmTier: settings.wasmTier,
      nodeOptions: runtime.flags,
      ...(settings.metrics.length > 0 && { metrics: limitsOf(settings) }),
    },
    cases: [],
    backends: [],
    growth: [],
    ...(base && { base }),
    ...(shard && { shard }),
  };
}

type Stage = (finished: MeasuredCase[]) => AsyncIterable<void>;

interface LaterStages {
  /** A run that is stopped during this one is incomplete. */
  toComplete?: Stage;
  afterwards?: Stage;
}

/**
 * Adds each case to the result and saves it, so that a killed run loses one case at most.
 * The later stages may add to the finished cases, and yield whenever there is something to save.
 */
export async function record(
  result: Result,
  cases: AsyncIterable<MeasuredCase>,
  paths: string[],
  { signal, onCase, onNotice }: Observer,
  { toComplete, afterwards }: LaterStages = {},
): Promise<Result> {
  const unshown = new Set<CaseResult>();
  const finished: MeasuredCase[] = [];
  const showRest = (): void => {
    for (const measured of unshown) onCase?.(measured, result);
    unshown.clear();
  };
  try {
    for await (const one of cases) {
      const { result: measured, clock, isProvisional, replaces } = one;
      const index = replaces ? result.cases.indexOf(replaces) : result.cases.length;
      result.cases[index] = measured;
      finished[index] = one;
      if (!result.clock && clock?.cpuStepNs) onNotice?.(coarseClockNotice(clock.cpuStepNs));
      result.clock ??= clock;
      const errors = saveEverywhere(result, paths);
      if (replaces) unshown.delete(replaces);
      // A case that could not be saved is still shown.
      if (isProvisional && errors.length === 0) unshown.add(measured);
      else onCase?.(measured, result);
      if (errors.length > 0) throw errors.at(-1);
    }
    showRest();
    for await (const _ of toComplete?.(finished) ?? []) saveEverywhere(result, paths);
    result.complete = true;
    for await (const _ of afterwards?.(finished) ?? []) saveEverywhere(result, paths);
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  } finally {
    showRest();
  }
  const errors = saveEverywhere(Object.assign(result, summarise(result)), paths);
  if (errors.length > 0) throw errors.at(-1);
  return result;
}

function limitsOf(settings: Settings): Result['settings']['metrics'] {
  return Object.fromEntries(
    settings.metrics.map((name) => [
      name,
      {
        thresholdPercent: settings.metricThresholds[name] ?? METRICS[name].thresholdPercent,
        floor: settings.metricFloors[name] ?? METRICS[name].floor,
      },
    ]),
  );
}

function coarseClockNotice(stepNs: number): string {
  return `Warning: this machine's CPU clock moves in steps of ${formatDuration(stepNs)}, so elapsed time is measured instead. Other programs' load will widen the intervals.`;
}

/** One file that cannot be written does not keep the result from the other. */
function saveEverywhere(result: Result, paths: string[]): unknown[] {
  return paths.flatMap((path) => {
    try {
      // Ctrl-C at once is how people take back a wrong --json.
      if (result.cases.length > 0 || result.complete || !existsSync(path)) saveResult(path, result);
      return [];
    } catch (error) {
      return [error];
    }
  });
}

/** What is derived from all of a result's cases together. */
export function summarise({
  cases,
  settings,
}: { cases: StoredCase[] } & Pick<Result, 'settings'>): Pick<Result, 'backends' | 'growth'> {
  const { thresholdPercent, confidencePercent, comparisons } = settings;
  const alpha = (1 - confidencePercent / 100) / Math.max(1, comparisons);
  return {
    backends: compareBackends(cases, thresholdPercent / 100, alpha),
    growth: findGrowth(cases),
  };
}
