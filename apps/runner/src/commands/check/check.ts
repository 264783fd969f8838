import type { MeasuredCase } from '../../method/case.js';
import type { Plan } from '../../model/plan.js';
import type { Result } from '../../model/result.js';
import type { Observer } from '../../model/run-options.js';
import type { Settings } from '../../model/settings.js';
import { type Measurement, runPipeline, type Stages, type Tools } from '../../pipeline/pipeline.js';
import { prepareOutput } from '../../system/write-file.js';
import { Audit } from './audit.js';
import type { BaseSource, ReadyBase } from './base/source.js';
import { type Comparison, listComparisons } from './comparisons.js';
import { measurePairings } from './measure.js';
import { pairAll } from './pairings.js';
import type { Repository } from './repository.js';
import { findShared, lendSuites, ownPath } from './suite-files.js';

export interface Check {
  repository: Repository;
  base: BaseSource;
  share: string[];
  /** In percent, by the suite's name. */
  thresholds: Map<string, number>;
  /** No suite was left out, so a name in `thresholds` that matches none must be a mistake. */
  isWholeProject: boolean;
}

/** Measures the working tree against the base. Bad input is refused before the base is built. */
export function runCheck(
  check: Check,
  settings: Settings,
  observer: Observer,
  stages: Stages = {},
): Promise<Result> {
  const { repository, thresholds } = check;
  let release: ReadyBase['release'];
  const tree = repository.cwd;
  const onStep = (message: string): void => observer.onNotice?.(message);
  const onProgress = (label: string): void =>
    observer.onProgress?.({ label, casesDone: 0, cases: 0, trialsDone: 0 });

  async function prepare(plan: Plan, { supervisor, startWorker }: Tools): Promise<Measurement> {
    const comparisons = listComparisons(plan.cases, settings.filter);
    const ofTime = listComparisons(plan.allCases ?? plan.cases, settings.filter).length;
    // Each metric's comparisons share the chance of error too.
    const count = ofTime * (1 + settings.metrics.length);
    const files = new Set(comparisons.map(({ planned }) => planned.file));
    const suites = [...files].map((file) => ownPath(file, tree));
    const shared = await findShared(check.share, tree);
    if (settings.json !== undefined) prepareOutput(settings.json);
    for (const doubt of doubtsBefore(check, comparisons)) onStep(`Warning: ${doubt}`);

    const base = await check.base.open({ suites, shared, supervisor, onStep, onProgress });
    release = base.release;
    const { roots } = base;
    const audit = new Audit(repository, base);

    onProgress('Reading suite files on the base');
    // The suites are copied after the build, which could fail on them or overwrite them.
    const copySuites = (): void => lendSuites(suites, shared, repository, roots);
    const pairings = await pairAll(comparisons, { roots, audit, startWorker, copySuites });
    const thresholdOf = (suite: string): number => thresholds.get(suite) ?? settings.threshold;
    const measurable = { pairings, broken: plan.broken, comparisons: count, thresholdOf };
    async function* cases(): AsyncGenerator<MeasuredCase> {
      try {
        yield* measurePairings(measurable, settings, startWorker, observer.onProgress);
      } finally {
        // An interrupted check still shows its finished rows, and these warnings apply to them.
        for (const doubt of audit.doubts()) onStep(`Warning: ${doubt}`);
      }
    }
    return { cases: cases(), comparisons: count, base: base.identity };
  }
  return runPipeline(settings, observer, { ...stages, prepare }).finally(() => release?.());
}

function doubtsBefore(check: Check, comparisons: Comparison[]): string[] {
  const { thresholds, isWholeProject } = check;
  const names = new Set(comparisons.map(({ planned }) => planned.suite));
  return [...thresholds.keys()]
    .filter((name) => isWholeProject && names.size > 0 && !names.has(name))
    .map((name) => `"thresholds" names "${name}", but the suites are ${[...names].join(', ')}.`);
}
