// The words for `--metrics`, which every report shares.

import { formatDuration } from '@twinbench/timer';
import { breakEvenOf } from '../findings/break-even.js';
import { type MetricRow, sharedImports } from '../findings/metrics.js';
import { type Standing, wordFor } from '../findings/standing.js';
import { groupBy } from '../model/group-by.js';
import { MEMORY_CALLS, METRIC_NAMES, METRICS, type MetricName } from '../model/metrics.js';
import { caseLabel } from '../model/plan.js';
import { counted, grouped } from '../model/plural.js';
import type { MetricResult, StartupParts } from '../model/schema/metrics.js';
import { formatFactor, formatInterval, formatScaled } from './figures.js';

/** Makes users' text safe for one kind of report. */
type Quote = (text: string) => string;

const asItIs: Quote = (text) => text;

export type MetricGroup = [MetricRow, ...MetricRow[]];

export function groupByMetric(rows: MetricRow[]): MetricGroup[] {
  return groupBy(rows, ({ name }) => name).sort(
    ([a], [b]) => METRIC_NAMES.indexOf(a.name) - METRIC_NAMES.indexOf(b.name),
  );
}

/** Without a metric, it is a time. */
export function formatMetric(name: MetricName | undefined, value: number | undefined): string {
  if (value === undefined) return '';
  if (!name || METRICS[name].unit === 'ns') return formatDuration(value);
  return formatScaled(Math.round(value), 'B');
}

const OF_BYTES: Partial<Record<Standing, string>> = {
  slower: 'more',
  faster: 'less',
  'looks-slower': 'looks larger',
};

export function metricWord(name: MetricName | undefined, standing: Standing): string {
  if (standing === 'measured') return 'no baseline';
  if (standing === 'skipped') return 'not measured';
  return (name && METRICS[name].unit === 'bytes' && OF_BYTES[standing]) || wordFor(standing);
}

export function directionWord(name: MetricName | undefined, ratio: number): string {
  return metricWord(name, ratio > 1 ? 'slower' : 'faster');
}

export function seriesTitle(series: {
  case: string;
  variant: string;
  metric?: MetricName;
}): string {
  return [series.case, series.variant, ...(series.metric ? [series.metric] : [])].join(' · ');
}

export function limitWords({ name, limits }: MetricRow): string {
  return `threshold ${limits.thresholdPercent}%, floor ${formatMetric(name, limits.floor)}`;
}

/** `Allocation: 1 regression, 2 same. Size: 3 same.` It holds no text of a user's. */
export function metricTally(rows: MetricRow[]): string {
  return groupByMetric(rows.filter(({ standing }) => standing !== 'baseline'))
    .map((group) => {
      const counts = groupBy(group, ({ standing }) => standing).map((same) =>
        same[0].standing === 'regression'
          ? counted(same.length, 'regression')
          : `${same.length} ${metricWord(same[0].name, same[0].standing)}`,
      );
      return `${METRICS[group[0].name].title}: ${counts.join(', ')}.`;
    })
    .join(' ');
}

export function metricSentence(row: MetricRow): string {
  const { of, name, metric, standing } = row;
  const { ratio, value } = metric ?? {};
  const comparison = ratio
    ? `, ${formatFactor(ratio.estimate)} ${formatInterval(ratio)} times ${of.check ? 'the base' : of.baseline}`
    : '';
  return `${METRICS[name].title} ${formatMetric(name, value)}${comparison}: ${metricWord(name, standing)}`;
}

export const STARTUP_PARTS: Record<keyof StartupParts, string> = {
  importNs: 'import',
  compileNs: 'compile',
  instantiateNs: 'instantiate',
  setupNs: 'set-up',
  firstCallNs: 'first call',
};

const LISTED_FILES = 3;

/** What a value is made of. */
export function partWords(
  { parts, compressedBytes, files = [] }: MetricResult,
  quote = asItIs,
): string {
  if (parts) {
    return Object.entries(STARTUP_PARTS)
      .map(([key, word]) => ({ word, ns: parts[key as keyof StartupParts] }))
      .filter(({ ns }) => ns > 0)
      .map(({ word, ns }) => `${word} ${formatDuration(ns)}`)
      .join(', ');
  }
  if (compressedBytes === undefined) return '';
  const largest = files
    .slice(0, LISTED_FILES)
    .map(
      ({ path, bytes }) =>
        `${quote(path.replace(/^.*node_modules\//, ''))} ${formatMetric('size', bytes)}`,
    );
  const gzipped = `${formatMetric('size', compressedBytes)} gzipped`;
  return largest.length > 0 ? `${gzipped}; largest: ${largest.join(', ')}` : gzipped;
}

/** What to know of one metric's rows, beside their figures. */
export function metricNotes(rows: MetricGroup, quote = asItIs): string[] {
  const [{ name }] = rows;
  const remarks = rows.flatMap((row) => remarksOn(row, quote).map((text) => ({ row, text })));
  const underFloor = rows.some(({ metric, baseline, limits }) => {
    if (!metric?.ratio || !baseline) return false;
    const looksAlike = formatMetric(name, metric.value) === formatMetric(name, baseline.value);
    return !looksAlike && Math.min(metric.value, baseline.value) < limits.floor;
  });
  const isOpen = rows.some(({ standing }) => ['inconclusive', 'looks-slower'].includes(standing));
  return [
    ...groupBy(remarks, ({ text }) => text).map((group) => {
      const [{ row, text }] = group;
      const others = group.length > 1 ? ` and ${group.length - 1} more` : '';
      return `${quote(`${caseLabel(row.of)} ${row.variant.name}`)}${others}: ${text}`;
    }),
    ...sharedImports(rows).map(
      ({ of, amount }) =>
        `Each variant of ${quote(of.suite)} pays ${formatMetric(name, amount)} for what its file imports at the top. To charge each only for its own, use await import() in its set-up.`,
    ),
    ...rows.flatMap((row) => breakEvenSentence(row, quote)),
    ...(underFloor ? ['In a ratio, a value under the floor counts as the floor.'] : []),
    ...(isOpen
      ? [
          'To settle what is open, raise --budget or --trials, or "metricThresholds" in the config file.',
        ]
      : []),
  ];
}

function remarksOn({ name, variant, metric, missing }: MetricRow, quote: Quote): string[] {
  const growing = variant.warnings.filter(({ code }) => name === 'memory' && code === 'growing');
  const calls = metric?.calls ?? MEMORY_CALLS;
  return [
    ...[missing, metric?.note, ...growing.map(({ message }) => message)].flatMap((text) =>
      text ? quote(text) : [],
    ),
    ...(calls === MEMORY_CALLS
      ? []
      : [`The calls are slow, so the peak is over ${counted(calls, 'call')}.`]),
  ];
}

function breakEvenSentence(row: MetricRow, quote: Quote): string[] {
  const found = breakEvenOf(row);
  if (!found) return [];
  const about = (count: number): string => grouped(Number(count.toPrecision(2)));
  const { of, slowStarter, other, calls, fewest, most } = found;
  const range =
    about(fewest) === about(most) ? '' : `, between ${about(fewest)} and ${about(most)}`;
  return [
    `${quote(caseLabel(of))}: ${quote(slowStarter)} starts slower than ${quote(other)}, and has caught up after about ${about(calls)} calls${range}.`,
  ];
}
