import type { CheckFindings } from './check.js';
import { reliableRatio } from './subjects.js';

const BOUNDS_PERCENT = [5, 10, 25];

/**
 * How many of a check's comparisons are known not to be slower by more than a few round bounds. The
 * intervals hold for all comparisons together, so these counts do too.
 */
export function ruledOut(groups: CheckFindings['groups']): string {
  const { new: _, skipped: __, ...compared } = groups;
  const total = Object.values(compared).flat().length;
  const highs = [groups.faster, groups.same, groups.inconclusive, groups['looks-slower']]
    .flat()
    .flatMap((one) => reliableRatio(one)?.high ?? []);
  const counts = BOUNDS_PERCENT.map(
    (percent) => highs.filter((high) => high <= 1 + percent / 100).length,
  );
  const parts = counts.flatMap((count, at) =>
    count > (counts[at - 1] ?? 0) ? `${BOUNDS_PERCENT[at]}% in ${count}` : [],
  );
  return parts.length > 0
    ? `Ruled out: a slowdown of over ${parts.join(', over ')}, of ${total} comparisons.`
    : `A slowdown of ${BOUNDS_PERCENT.at(-1)}% is ruled out in none of ${total} comparisons.`;
}
