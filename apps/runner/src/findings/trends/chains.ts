import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../model/group-by.js';
import { DEFAULTS } from '../../model/options.js';
import { UNBOUNDED } from '../../model/reliability.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { Chain, Link, Run } from '../../model/trends.js';
import { criticalT, judge } from '../../stats/ratio.js';
import { findRoutes } from './routes.js';
import type { Rows } from './rows.js';

/** For each link, the rows of its pair's checks, oldest first. */
type Route = number[][];

/** The logarithm of a product, its variance, and the sum in Satterthwaite's degrees of freedom. */
interface Product {
  log: number;
  variance: number;
  spread: number;
}

// A check's row holds its record, and then these.
const [RATIO, ERROR, TRIALS] = [1, 2, 3];
// More degrees of freedom would narrow an interval by under 1%.
const MAX_FREEDOM = 200;

/** Gives a function that chains one variant's checks. `rank` gives each record's run. */
export function chainer(
  runs: Run[],
  rank: Int32Array,
  alpha: number,
): (names: Pick<Chain, 'case' | 'variant'>, checks: Rows) => Chain[] {
  const toRatio = intervals(alpha);
  let known: { indices?: Int32Array; routes: Route[] } = { routes: [] };
  return (names, checks) => {
    const fresh = checks.lookUp(rank);
    // Most variants were in the same runs, and so share their routes.
    if (!isDeepStrictEqual(fresh, known.indices))
      known = { indices: fresh, routes: routesOf(fresh, runs) };
    const { indices = fresh, routes } = known;
    const runOf = (reruns: number[] = []): number => indices[reruns.at(-1) as number] as number;
    return routes.map((route) => {
      const whole = one();
      for (const reruns of route) multiply(whole, reruns, checks);
      return {
        ...names,
        firstRun: runOf(route[0]),
        lastRun: runOf(route.at(-1)),
        length: route.length,
        total: toRatio(whole),
        // On demand: as objects, a long history's links take more memory than all the rest.
        get links(): Link[] {
          const product = one();
          return route.map((reruns) => ({
            run: runOf(reruns),
            ratio: Math.exp(multiply(product, reruns, checks)),
            total: toRatio(product),
          }));
        },
      };
    });
  };
}

function routesOf(indices: Int32Array, runs: Run[]): Route[] {
  const checks = Array.from(indices, (index, row) => {
    const { base, commit } = runs[index] as Required<Run>;
    return { base, head: commit.sha, index, row };
  }).sort((a, b) => a.index - b.index);
  const edges = groupBy(checks, ({ base, head }) => [base, head]).map((reruns) => ({
    ...reruns[0],
    rows: reruns.map(({ row }) => row),
  }));
  return findRoutes(edges)
    .sort((a, b) => (a.at(-1)?.index ?? 0) - (b.at(-1)?.index ?? 0))
    .map((route) => route.map(({ rows }) => rows));
}

function one(): Product {
  return { log: 0, variance: 0, spread: 0 };
}

/** Takes in a link, and gives its logarithm. Checks are independent, so their variances add. */
function multiply(product: Product, reruns: number[], checks: Rows): number {
  const sure =
    reruns.length > 1 ? reruns.filter((row) => checks.at(row, ERROR) < Infinity) : reruns;
  const used = sure.length > 0 ? sure : reruns;
  let log = 0;
  for (const row of used) {
    const error = checks.at(row, ERROR) / used.length;
    const share = error * error;
    log += Math.log(checks.at(row, RATIO)) / used.length;
    product.variance += share;
    product.spread += (share * share) / Math.max(1, checks.at(row, TRIALS) - 1);
  }
  product.log += log;
  return log;
}

function intervals(alpha: number): (product: Product) => Ratio {
  const criticals: number[] = [];
  const bounded = (log: number): number =>
    Math.min(UNBOUNDED, Math.max(1 / UNBOUNDED, Math.exp(log)));
  return ({ log, variance, spread }) => {
    const freedom = Math.min(MAX_FREEDOM, Math.floor(variance ** 2 / spread + 1e-9) || 1);
    criticals[freedom] ??= criticalT(alpha, freedom);
    const margin = criticals[freedom] * Math.sqrt(variance);
    return { estimate: bounded(log), low: bounded(log - margin), high: bounded(log + margin) };
  };
}

export function verdictOf({ total }: Pick<Chain, 'total'>): Verdict {
  return judge(total, DEFAULTS.threshold / 100);
}
