import type { Params } from '@twinbench/kernel';
import type { Failure } from './protocol.js';
import type { Shard } from './result.js';
import type { VariantDescription } from './suite.js';
import { findTwins, summaryRows } from './twins.js';

export interface SuiteFile {
  path: string;
  /** For messages and results: a built-in's name, or a path from the working folder. */
  label: string;
}

export interface PlannedCase {
  file: SuiteFile;
  suiteIndex: number;
  suite: string;
  params: Params;
  baseline: string;
  variants: VariantDescription[];
  /** What to advise if the variants' outputs differ, in place of the usual. */
  mismatchAdvice?: string;
  /** Outputs may differ if the baseline's own differs from one process to the next. */
  excusesVaryingOutput?: boolean;
}

export interface Plan {
  cases: PlannedCase[];
  /** Files that threw, hung or crashed while they were imported. */
  broken: { file: SuiteFile; failure: Failure }[];
  /** Warnings about baselines that the user may not have meant. */
  doubts?: string[];
  shard?: Shard;
  /** In a shard, the whole run's cases, which share one chance of error. */
  allCases?: PlannedCase[];
}

/** A case's name, as it is printed and as `--filter` sees it: `sum size=1000`. */
export function caseLabel({ suite, params }: { suite: string; params: Params }): string {
  return [suite, ...Object.entries(params).map(([name, value]) => `${name}=${value}`)].join(' ');
}

export function countAgainstBaselines({ cases, allCases = cases }: Plan): number {
  return allCases.reduce((count, { variants }) => count + variants.length - 1, 0);
}

/** How many intervals of time a run gives: against baselines, between other twins, and over several twins. */
export function countComparisons({ cases, allCases = cases }: Plan): number {
  const againstBaselines = countAgainstBaselines({ cases: allCases, broken: [] });
  const twins = allCases.flatMap((of) => findTwins(of.variants).map((pair) => ({ of, ...pair })));
  const others = twins.filter(
    ({ of, wasm, native }) => ![wasm.name, native.name].includes(of.baseline),
  );
  // A suite with one algorithm has the same twins in both of its rows.
  const pooled = summaryRows(twins)
    .filter((row) => row.twins.length > 1)
    .map((row) => `${twins.indexOf(row.twins[0])}+${row.twins.length}`);
  return againstBaselines + others.length + new Set(pooled).size;
}
