import { reliableVariants } from '../model/reliability.js';
import type { StoredResult } from '../model/stored-result.js';
import { type MetricRow, metricRows } from './metrics.js';
import { type CheckStanding, checkStanding } from './standing.js';
import { type Subject, sizeOfChange, subjectsOf } from './subjects.js';

/** A check's answer. Every renderer, and the exit code, reads it from here. */
export interface CheckFindings {
  /**
   * The first of these that applies. `failed` comes before `regression`, so that a CI job that is
   * set to allow regressions still fails on a broken variant.
   */
  answer:
    | 'failed'
    | 'regression'
    | 'empty-shard'
    | 'nothing-compared'
    | 'file-lost'
    | 'open'
    | 'clear';
  /** The keys are in order of urgency. Within each group, the largest change is first. */
  groups: Record<CheckStanding, Subject[]>;
  /** The comparisons of `--metrics`, the most urgent first. `groups` is of time alone. */
  metrics: MetricRow[];
  /** How many comparisons regressed, in time or in a metric. */
  regressions: number;
  /** How many comparisons could still hide a regression. */
  open: number;
  /** Suite files that the base had, and whose present version does not load there. */
  lostFiles: string[];
}

const OPEN: CheckStanding[] = ['unchecked', 'unconfirmed', 'looks-slower', 'inconclusive'];

export function checkFindings(result: StoredResult): CheckFindings {
  const groups: CheckFindings['groups'] = {
    regression: [],
    failed: [],
    unchecked: [],
    unconfirmed: [],
    'looks-slower': [],
    inconclusive: [],
    faster: [],
    same: [],
    new: [],
    skipped: [],
  };
  for (const one of subjectsOf(result).sort((a, b) => sizeOfChange(b) - sizeOfChange(a)))
    if (one.of.check) groups[checkStanding(one.of, one.of.check)].push(one);
  const urgency: string[] = Object.keys(groups);
  const metrics = metricRows(result)
    .filter(({ of }) => of.check)
    .sort((a, b) => urgency.indexOf(a.standing) - urgency.indexOf(b.standing));
  const count = (standings: CheckStanding[]): number =>
    standings.flatMap((one) => [
      ...groups[one],
      ...metrics.filter(({ standing }) => standing === one),
    ]).length;
  const [regressions, open] = [count(['regression']), count(OPEN)];
  const lost = result.cases.filter(({ check }) => check?.lostWith === 'file');
  const found = {
    groups,
    metrics,
    regressions,
    open,
    lostFiles: [...new Set(lost.map((one) => one.file ?? one.suite))],
  };
  return { answer: answerOf(result, found), ...found };
}

function answerOf(
  { cases, shard }: StoredResult,
  { groups, regressions, open, lostFiles }: Omit<CheckFindings, 'answer'>,
): CheckFindings['answer'] {
  if (groups.failed.length > 0) return 'failed';
  if (regressions > 0) return 'regression';
  // With more shards than cases, some shards get none. That is no fault.
  if (cases.length === 0 && shard) return 'empty-shard';
  if (!cases.some((one) => reliableVariants(one).length === one.variants.length))
    return 'nothing-compared';
  if (lostFiles.length > 0) return 'file-lost';
  return open > 0 ? 'open' : 'clear';
}
