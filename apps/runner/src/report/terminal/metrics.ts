import { formatDuration } from '@twinbench/timer';
import { checkFindings } from '../../findings/check.js';
import { type MetricRow, metricRows } from '../../findings/metrics.js';
import { knownBriefly } from '../../findings/open.js';
import type { Standing } from '../../findings/standing.js';
import { METRICS, type MetricName } from '../../model/metrics.js';
import { labellerFor } from '../../model/namesakes.js';
import type { Ratio } from '../../model/result.js';
import type { StartupParts } from '../../model/schema/metrics.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatChange, formatFactor, formatInterval, formatMargin } from '../figures.js';
import {
  formatMetric,
  groupByMetric,
  limitWords,
  type MetricGroup,
  metricNotes,
  metricWord,
  STARTUP_PARTS,
} from '../metric-words.js';
import { columns, paragraph, plain, plainLines, type Terminal } from './layout.js';

type Align = 'left' | 'right';
type Column = [head: string, align: Align, cell: (row: MetricRow) => string];

/** A table for each metric, with its notes. */
export function metricBlocks(result: StoredResult, terminal: Terminal): string[] {
  const { paint } = terminal;
  const labelOf = labellerFor(result.cases);
  const all = result.base ? checkFindings(result).metrics : metricRows(result);
  const isOneCase = !result.base && result.cases.length === 1;
  const name: Column = [
    'variant',
    'left',
    ({ of, variant }) => plain(isOneCase ? variant.name : `${labelOf(of)} ${variant.name}`),
  ];
  const table = (rows: MetricRow[], own: Column[]): string => {
    const shown = [name, ...own];
    const cells = rows.map((row) => shown.map(([, , cell]) => cell(row)));
    const head = shown.map(([title]) => paint.dim(title));
    return columns(
      [head, ...cells],
      shown.map(([, align]) => align),
      terminal,
    );
  };
  return groupByMetric(all).map((rows) => {
    const withParts = rows.filter(({ metric }) => metric?.parts);
    return [
      paint.bold(METRICS[rows[0].name].title) + paint.dim(`  (${limitWords(rows[0])})`),
      table(rows, columnsFor(rows, terminal)),
      ...(withParts.length > 0 ? [table(withParts, partColumns())] : []),
      ...metricNotes(rows).map(
        (note) => `  ${paragraph(plainLines(note), 4, terminal).trimStart()}`,
      ),
    ].join('\n');
  });
}

function columnsFor([{ of, name }]: MetricGroup, terminal: Terminal): Column[] {
  const value = ({ metric }: MetricRow): string => formatMetric(name, metric?.value) || '-';
  const gzipped: Column[] =
    name === 'size'
      ? [['gzipped', 'right', ({ metric }) => formatMetric(name, metric?.compressedBytes)]]
      : [];
  const ofRatio =
    (format: (ratio: Ratio) => string) =>
    ({ metric }: MetricRow): string =>
      metric?.ratio ? format(metric.ratio) : '';
  const answer = ({ standing, metric }: MetricRow): string => {
    const known = standing === 'inconclusive' && metric?.ratio && knownBriefly(metric.ratio);
    return known ? terminal.paint.yellow(known) : paintStanding(name, standing, terminal);
  };
  if (!of.check) {
    return [
      ['value', 'right', value],
      ...gzipped,
      ['ratio', 'right', ofRatio(({ estimate }) => formatFactor(estimate))],
      ['interval', 'left', ofRatio(formatInterval)],
      ['verdict', 'left', answer],
    ];
  }
  return [
    ['base', 'right', ({ baseline }) => formatMetric(name, baseline?.value)],
    ['now', 'right', value],
    ...gzipped,
    ['change', 'right', ofRatio(({ estimate }) => formatChange(estimate))],
    ['', 'left', ofRatio(formatMargin)],
    ['outcome', 'left', answer],
  ];
}

function partColumns(): Column[] {
  return Object.entries(STARTUP_PARTS).map(([key, head]) => [
    head,
    'right',
    ({ metric }) => {
      const ns = metric?.parts?.[key as keyof StartupParts];
      return ns ? formatDuration(ns) : '-';
    },
  ]);
}

export function paintStanding(
  name: MetricName | undefined,
  standing: Standing,
  { paint }: Terminal,
): string {
  const brushes: Partial<Record<Standing, (text: string) => string>> = {
    regression: paint.red,
    slower: paint.red,
    faster: paint.green,
    same: paint.cyan,
    baseline: paint.dim,
    new: paint.dim,
  };
  return (brushes[standing] ?? paint.yellow)(metricWord(name, standing));
}
