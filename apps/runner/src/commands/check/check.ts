import { mkdirSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { MeasuredCase } from '../../method/case.js';
import type { Plan, PlannedCase } from '../../model/plan.js';
import { counted } from '../../model/plural.js';
import type { Result } from '../../model/result.js';
import type { Observer } from '../../model/run-options.js';
import type { StartWorker } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import { type Measurement, runPipeline, type Stages, type Tools } from '../../pipeline/pipeline.js';
import type { ListedFile } from '../../pipeline/plan/list.js';
import { withoutRepository } from '../../system/git.js';
import { prepareOutput } from '../../system/write-file.js';
import { Audit } from './audit.js';
import { checkOut } from './base/checkout.js';
import { baseEnvironment } from './base/environment.js';
import { prepareBase } from './base/prepare.js';
import { defaultSteps, type Step } from './base/recipe.js';
import { makeScratch } from './base/scratch.js';
import { type Comparison, counterpartOf, listComparisons, listOnBase } from './comparisons.js';
import { measurePairings } from './measure.js';
import { onBase, type Roots } from './paths.js';
import { type Base, countCommitsOnlyOnBase, type Repository } from './repository.js';
import { pair } from './sides.js';
import { findShared, lendSuites, ownPath } from './suite-files.js';

export interface Check {
  repository: Repository;
  base: Base;
  /** With `cwd` in the working tree. Absent for the package manager's own install and build. */
  prepare?: Step[];
  share: string[];
  /** In percent, by the suite's name. */
  thresholds: Map<string, number>;
  /** Whether these are all of the project's suites, so that a threshold for another is a slip. */
  isWholeProject: boolean;
}

/** Measures the working tree against the base. Bad input is refused before the base is built. */
export function runCheck(
  check: Check,
  settings: Settings,
  observer: Observer,
  stages: Stages = {},
): Promise<Result> {
  const { repository, base, thresholds } = check;
  const tree = repository.cwd;
  const onStep = (message: string): void => observer.onNotice?.(message);
  const onProgress = (label: string): void =>
    observer.onProgress?.({ label, casesDone: 0, cases: 0, trialsDone: 0 });

  async function prepare(plan: Plan, { supervisor, startWorker }: Tools): Promise<Measurement> {
    const scratch = makeScratch(tree, supervisor);
    const comparisons = listComparisons(plan.cases, settings.filter);
    const count = listComparisons(plan.allCases ?? plan.cases, settings.filter).length;
    const files = new Set(comparisons.map(({ planned }) => planned.file));
    const suites = [...files].map((file) => ownPath(file, tree));
    const shared = await findShared(check.share, tree);
    if (settings.json !== undefined) prepareOutput(settings.json);
    for (const doubt of doubtsBefore(check, comparisons)) onStep(`Warning: ${doubt}`);

    const roots = { tree, base: scratch.base };
    onProgress('Checking out the base');
    await checkOut(repository, base.sha, roots.base, scratch);
    const audit = new Audit(repository, base, roots);
    const steps =
      check.prepare?.map((step) => ({ ...step, cwd: onBase(step.cwd, roots) })) ??
      defaultSteps(
        suites.map((suite) => onBase(dirname(suite), roots)),
        roots.base,
      );
    if (comparisons.length > 0) await prepareBase(steps, roots, scratch, { onStep, onProgress });
    // Only now, since the base's build could neither compile newer suites nor leave built ones be.
    lendSuites(suites, shared, repository, roots);

    onProgress('Reading suite files on the base');
    const pairings = await pairAll(comparisons, roots, audit, startWorker);
    const thresholdOf = (suite: string): number => thresholds.get(suite) ?? settings.threshold;
    const measurable = { pairings, broken: plan.broken, comparisons: count, thresholdOf };
    async function* cases(): AsyncGenerator<MeasuredCase> {
      yield* measurePairings(measurable, settings, startWorker, observer.onProgress);
      for (const doubt of audit.doubts()) onStep(`Warning: ${doubt}`);
    }
    return { cases: cases(), comparisons: count, base };
  }
  return runPipeline(settings, observer, { ...stages, prepare });
}

function doubtsBefore(check: Check, comparisons: Comparison[]): string[] {
  const { base, repository, thresholds, isWholeProject } = check;
  const names = new Set(comparisons.map(({ planned }) => planned.suite));
  const doubts = [...thresholds.keys()]
    .filter((name) => isWholeProject && names.size > 0 && !names.has(name))
    .map((name) => `"thresholds" names "${name}", but the suites are ${[...names].join(', ')}.`);
  const ahead = countCommitsOnlyOnBase(base, repository);
  if (ahead === 0) return doubts;
  return [
    ...doubts,
    `${base.ref} has ${counted(ahead, 'commit')} that the working tree lacks, and a speed-up there would show as a slowdown here. Merge it in, or check against \`git merge-base\`.`,
  ];
}

async function pairAll(
  comparisons: Comparison[],
  roots: Roots,
  audit: Audit,
  startWorker: StartWorker,
): Promise<PlannedCase[]> {
  const cwd = realpathSync.native('.');
  const tree = { cwd, env: withoutRepository(process.env) };
  const base = { cwd: onBase(cwd, roots), env: baseEnvironment(roots) };
  mkdirSync(base.cwd, { recursive: true });

  const listings = new Map<string, ListedFile>();
  const pairings: PlannedCase[] = [];
  for (const { planned, variant } of comparisons) {
    const path = ownPath(planned.file, roots.tree);
    const listed =
      listings.get(path) ??
      (await listOnBase({ ...planned.file, path: onBase(path, roots) }, (launch) =>
        startWorker({ ...launch, place: base }),
      ));
    listings.set(path, listed);
    const comparison = { planned: { ...planned, file: { ...planned.file, path } }, variant };
    pairings.push(pair(comparison, counterpartOf(comparison, listed), { base, tree, audit }));
  }
  return pairings;
}
