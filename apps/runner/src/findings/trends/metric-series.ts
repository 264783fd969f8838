import { groupBy } from '../../model/group-by.js';
import { METRIC_NAMES, METRICS, type MetricName } from '../../model/metrics.js';
import type { MetricSeries, Series } from '../../model/trends.js';
import { findSteps } from '../../stats/steps.js';
import { median } from '../trial-times.js';
import type { MetricPoints } from './gather.js';

/** `rank` gives each record's run. A metric or a unit that only a later release knows is left out. */
export function metricSeriesOf(
  all: MetricPoints,
  machine: number,
  rank: Int32Array,
): MetricSeries[] {
  return METRIC_NAMES.flatMap((metric) => {
    const { unit } = METRICS[metric];
    const points = all
      .filter(({ cell }) => cell[2] === metric && cell[4] === unit)
      .map(({ index, cell }) => ({ run: rank[index] as number, cell }))
      .sort((a, b) => a.run - b.run);
    return groupBy(points, ({ cell }) => [cell[0], cell[1]]).map((group) => {
      const [name, variant] = group[0].cell;
      const [runs, values] = [group.map(({ run }) => run), group.map(({ cell }) => cell[3])];
      const changes = changesIn(values, runs, metric);
      return { machine, case: name, variant, metric, unit, runs, values, changes };
    });
  });
}

function changesIn(values: number[], runs: number[], metric: MetricName): MetricSeries['changes'] {
  const { floor } = METRICS[metric];
  const steps = findSteps(values.map((value) => Math.max(floor, value)));
  return steps
    .map(({ at, before, after, earliest, latest }, index) => ({
      at,
      before: median(values.slice(steps[index - 1]?.at ?? 0, at)),
      after: median(values.slice(at, steps[index + 1]?.at)),
      ratio: after / before,
      fromRun: runs[earliest - 1] as number,
      toRun: runs[latest] as number,
    }))
    .filter(({ before, after }) => Math.abs(after - before) > floor);
}

/** In the shape of a series of times, for the reports that show both alike. */
export function asSeries({
  values,
  changes,
  unit: _,
  ...rest
}: MetricSeries): Series & { metric: MetricName } {
  return {
    ...rest,
    nsPerCall: values,
    changes: changes.map(({ before, after, ...one }) => ({
      ...one,
      beforeNs: before,
      afterNs: after,
    })),
  };
}
