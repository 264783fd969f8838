import { dot, line, rect, ruleX, ruleY } from '@observablehq/plot';
import { METRICS } from '../../src/model/metrics.js';
import { counted } from '../../src/model/plural.js';
import type { ChangePoint, Trends } from '../../src/model/trends.js';
import type { PageSeries, PageTrends } from '../../src/report/html/page-data.js';
import { dateWords, shortCommit, times } from '../../src/report/html/phrases.js';
import { directionWord, formatMetric, seriesTitle } from '../../src/report/metric-words.js';
import { leftAxis } from '../charts/axes.js';
import { chartBox } from '../charts/canvas.js';
import { logTicks, paddedDomain, scaledTick, timeTick } from '../charts/ticks.js';
import { pointerTip } from '../charts/tip.js';
import { badge } from '../controls/badge.js';
import { element } from '../controls/element.js';
import type { Section } from '../frame.js';
import { gallery } from './gallery.js';
import { MARGINS, runAxis } from './run-axis.js';

const direction = ({ ratio }: ChangePoint): 'slower' | 'faster' =>
  ratio > 1 ? 'slower' : 'faster';

export function seriesSection(trends: PageTrends): Section | undefined {
  if (trends.series.length === 0) return undefined;
  const exhibits = trends.series.map((one) => ({
    name: `${one.case} ${one.variant} ${one.metric ?? ''} ${trends.machines[one.machine]?.label}`,
    change:
      one.changes.length > 0 ? one.changes.reduce((all, { ratio }) => all * ratio, 1) : undefined,
    render: () => figure(one, trends),
  }));
  return {
    id: 'trends',
    title: 'Trends',
    guide:
      'Time per call, or the metric that a title names. A point for each run, and each machine apart. A dashed line marks a change point, in the range of runs where it may lie. A level line is the typical value between changes.',
    content: gallery(exhibits),
  };
}

function figure(series: PageSeries, trends: Trends): HTMLElement {
  const format = (value: number): string => formatMetric(series.metric, value);
  const changes = series.changes.map((change) =>
    element(
      'li',
      {},
      badge(direction(change), directionWord(series.metric, change.ratio)),
      ` ${times(change.ratio)}, from ${format(change.beforeNs)} to ${format(change.afterNs)}, ${change.where}`,
    ),
  );
  const about = [
    `Latest ${format(series.nsPerCall.at(-1) ?? 0)}`,
    counted(series.runs.length, 'run'),
    trends.machines[series.machine]?.label,
  ];
  const nothing = series.isShort
    ? 'Too few runs to find a change point.'
    : 'No change point found.';
  return element(
    'figure',
    'panel',
    element('h3', {}, seriesTitle(series)),
    element('p', 'caption', about.join(' · ')),
    chart(series, trends),
    changes.length > 0 ? element('ul', 'changes', ...changes) : element('p', 'caption', nothing),
  );
}

function chart(
  { runs: indexes, nsPerCall, changes, metric }: PageSeries,
  { runs }: Trends,
): HTMLElement {
  const { title = 'Time per call', unit = 'ns', floor = 0 } = metric ? METRICS[metric] : {};
  // A log scale has no zero, so what is under the floor is drawn on it.
  const drawn = nsPerCall.map((value) => Math.max(floor, value));
  const points = drawn.map((y, x) => ({ x, y, value: nsPerCall[x], run: runs[indexes[x] ?? -1] }));
  const tick = unit === 'ns' ? timeTick : (bytes: number): string => scaledTick(bytes, 'B');
  const last = points.length - 1;
  const levels = changes.flatMap(({ at, beforeNs, afterNs }, index) => [
    ...(index === 0 ? [{ x1: 0, x2: at - 0.5, y: Math.max(floor, beforeNs) }] : []),
    { x1: at - 0.5, x2: (changes[index + 1]?.at ?? last + 0.5) - 0.5, y: Math.max(floor, afterNs) },
  ]);
  // A steady series should look steady, so the scale never magnifies less than this.
  const domain = paddedDomain(drawn, 0.1, 1.6);
  const day = (at: number): string =>
    dateWords(points[at]?.run?.startedAt ?? '').slice(0, 10) || `run ${at + 1}`;

  return chartBox('trend', `${title} over ${counted(points.length, 'run')}`, (width, height) => {
    const { marginLeft, marks } = leftAxis(logTicks(domain, height - 38, 26), tick);
    return {
      ...MARGINS,
      marginLeft,
      x: { domain: last > 0 ? [0, last] : [-1, 1], inset: 6 },
      y: { type: 'log', domain, insetBottom: 8 },
      marks: [
        ...marks,
        runAxis(points.length, width - marginLeft - MARGINS.marginRight, day),
        ...changes.flatMap((change) => {
          const colour = `var(--${direction(change)})`;
          const [x1, x2] = [change.fromRun, change.toRun].map((run) => indexes.indexOf(run));
          return [
            rect([change], { x1, x2, fill: colour, fillOpacity: 0.14 }),
            ruleX([change.at - 0.5], {
              stroke: colour,
              strokeDasharray: '4 3',
              className: 'change',
            }),
          ];
        }),
        line(points, { x: 'x', y: 'y', stroke: 'var(--quiet)', strokeWidth: 1 }),
        points.length <= 150 ? dot(points, { x: 'x', y: 'y', r: 2, fill: 'var(--muted)' }) : null,
        ruleY(levels, { x1: 'x1', x2: 'x2', y: 'y', stroke: 'var(--ink)', strokeWidth: 2 }),
        pointerTip(points, { x: 'x', y: 'y' }, ({ value, run }) =>
          [
            formatMetric(metric, value),
            run?.commit && shortCommit(run.commit),
            dateWords(run?.startedAt ?? ''),
            run && `Node ${run.node}`,
          ]
            .filter(Boolean)
            .join('\n'),
        ),
      ],
    };
  });
}
