import { createHash } from 'node:crypto';
import type { Plan } from '../../model/plan.js';
import type { Shard } from '../../model/result.js';

/**
 * Deals whole cases out round-robin, so that each shard gets its share of a slow suite. A file that
 * could not be imported is dealt too, and so is reported once.
 */
export function shardPlan(plan: Plan, { index, count }: Pick<Shard, 'index' | 'count'>): Plan {
  const { cases, broken } = plan;
  const isDealt = (position: number): boolean => position % count === index - 1;
  // No paths: runners check the project out in different places.
  const contents = cases.map(({ suite, params, baseline, variants }) => [
    suite,
    params,
    baseline,
    variants.map(({ name }) => name),
  ]);
  const digest = createHash('sha256').update(JSON.stringify([broken.length, contents]));
  return {
    broken: broken.filter((_, position) => isDealt(position)),
    cases: cases.filter((_, position) => isDealt(broken.length + position)),
    shard: { index, count, plan: digest.digest('hex').slice(0, 16) },
    allCases: cases,
  };
}
