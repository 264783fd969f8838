import { groupBy } from '../../model/group-by.js';
import { MIN_NS_PER_CALL } from '../../model/reliability.js';
import type { StoredCase, StoredResult, StoredVariant } from '../../model/stored-result.js';
import type { Benchmark, ForeignRun } from './format.js';

// `compare` allows this much noise to a time without trials, so it cannot judge a noisier one.
const WIDEST_MARGIN = 0.15;

/** Other tools time one benchmark after another, unpaired, so no variant gets a ratio or verdict. */
export function toResult({ benchmarks, startedAt, commit, machine }: ForeignRun): StoredResult {
  const cases = groupBy(benchmarks, ({ suite, file, params = {} }) => [suite, file, params]).map(
    (group): StoredCase => {
      const { suite, file, params = {} } = group[0];
      const names = distinct(group.map(({ name }) => name));
      const marked = group.findIndex(({ isBaseline }) => isBaseline);
      const variants = group.map((one, index) => toVariant(names[index] as string, one));
      return { suite, file, params, baseline: names[Math.max(0, marked)] as string, variants };
    },
  );
  return { format: 1, complete: true, startedAt, commit, machine, cases, backends: [], growth: [] };
}

/** Numbers the repeats of a name, passing over a number that another benchmark has in its name. */
function distinct(names: string[]): string[] {
  const given = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && given.has(`${name} (${count})`)) count++;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}

function toVariant(name: string, { outcome }: Benchmark): StoredVariant {
  if ('status' in outcome) return { name, warnings: [], ...outcome };
  const { margin = 0, warnings = [], trials = [], ...figures } = outcome;
  const imprecise = {
    code: 'imprecise',
    message: `Its samples leave a margin of error of ${Math.round(100 * margin)}%. Measure for longer, or on a quieter machine.`,
  };
  return {
    ...figures,
    name,
    status: 'ok',
    nsPerCall: Math.max(MIN_NS_PER_CALL, figures.nsPerCall),
    trials,
    warnings: margin > WIDEST_MARGIN ? [...warnings, imprecise] : warnings,
  };
}
