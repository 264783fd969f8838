import type { Name, ReadRecord } from '../../model/history.js';
import { counted } from '../../model/plural.js';
import type { Series, Trends } from '../../model/trends.js';
import { findSteps, MIN_RUNS } from '../../stats/steps.js';
import { chainer } from './chains.js';
import { type Columns, gather } from './gather.js';
import { metricSeriesOf } from './metric-series.js';
import type { Rows } from './rows.js';

const CONFIDENCE_PERCENT = 99;
export const MIN_RUNS_FOR_A_CHANGE = 2 * MIN_RUNS;

/** The order of the records does not matter. `filter` keeps variants whose name holds that text. */
export function analyse(
  records: Iterable<ReadRecord>,
  { filter = '' }: { filter?: string } = {},
  notices: string[] = [],
): Trends {
  const { runs: found, machines, checks, unchained } = gather(records, filter);
  if (unchained > 0) {
    notices.push(
      `Not chained: ${counted(unchained, 'check')} of uncommitted changes, or of a commit against itself.`,
    );
  }
  const sorted = found.map((one, index) => ({ ...one, index }));
  sorted.sort((a, b) => (a.order < b.order ? -1 : 1));
  const rank = new Int32Array(sorted.length);
  for (const [place, { index }] of sorted.entries()) rank[index] = place;

  const runs = sorted.map(({ run }) => run);
  const homes = [...machines].sort(([a], [b]) => compare(a, b)).map(([, home]) => home);
  const metricSeries = homes
    .flatMap(({ metrics }, machine) => metricSeriesOf(metrics, machine, rank))
    .sort(
      (a, b) => a.machine - b.machine || compare(a.case, b.case) || compare(a.variant, b.variant),
    );
  return {
    runs,
    machines: homes.map(({ machine }) => machine),
    series: homes.flatMap(({ times }, machine) =>
      convertEach(times, (names, rows) => [{ machine, ...names, ...toSeries(rows, rank) }]),
    ),
    ...(metricSeries.length > 0 && { metricSeries }),
    chains: convertEach(checks, chainer(runs, rank, 1 - CONFIDENCE_PERCENT / 100)),
    confidencePercent: CONFIDENCE_PERCENT,
    notices,
  };
}

const collator = new Intl.Collator('en', { numeric: true });

/** The collator alone takes `n=01` and `n=1` for the same. */
function compare(a: string, b: string): number {
  return collator.compare(a, b) || Number(a > b) - Number(a < b);
}

/** Empties `columns` as it goes, so that the rows and their results are not all held at once. */
function convertEach<Item>(columns: Columns, convert: (name: Name, rows: Rows) => Item[]): Item[] {
  return [...columns.keys()]
    .sort((a, b) => compare(a.case, b.case) || compare(a.variant, b.variant))
    .flatMap((name) => {
      const rows = columns.get(name) as Rows;
      columns.delete(name);
      return convert(name, rows);
    });
}

function toSeries(rows: Rows, rank: Int32Array): Pick<Series, 'runs' | 'nsPerCall' | 'changes'> {
  const unordered = rows.lookUp(rank);
  const order = new Int32Array(unordered.length);
  let isOrdered = true;
  for (let row = 0; row < order.length; row++) {
    order[row] = row;
    if (row > 0 && (unordered[row] as number) < (unordered[row - 1] as number)) isOrdered = false;
  }
  if (!isOrdered) order.sort((a, b) => (unordered[a] as number) - (unordered[b] as number));
  const runs = new Array<number>(order.length);
  const nsPerCall = new Array<number>(order.length);
  for (let at = 0; at < order.length; at++) {
    runs[at] = unordered[order[at] as number] as number;
    nsPerCall[at] = rows.at(order[at] as number, 1);
  }
  const changes = findSteps(nsPerCall).map(({ at, before, after, earliest, latest }) => ({
    at,
    beforeNs: before,
    afterNs: after,
    ratio: after / before,
    fromRun: runs[earliest - 1] as number,
    toRun: runs[latest] as number,
  }));
  return { runs, nsPerCall, changes };
}
