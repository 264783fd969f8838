import type { Compared, Comparison, Criteria } from '../../findings/compare/compare.js';
import type { ComparedMetric } from '../../findings/compare/metrics.js';
import type { Entry } from '../../findings/series-names.js';
import { groupBy } from '../../model/group-by.js';
import { METRICS } from '../../model/metrics.js';
import { formatFactor, formatInterval, formatTime } from '../figures.js';
import { formatMetric } from '../metric-words.js';
import { columns, paragraph, plain, plainLines, type Terminal } from './layout.js';
import { paintStanding } from './metrics.js';
import { paintVerdict } from './verdicts.js';

export function renderComparison(
  comparison: Comparison & { caveats: string[] },
  criteria: Criteria,
  terminal: Terminal,
): string {
  const { paint } = terminal;
  const { compared, added, removed, unmeasured, broken, caveats } = comparison;
  const list = (title: string, lines: string[]): string =>
    lines.length === 0
      ? ''
      : [paint.bold(title), ...lines.map((line) => paragraph(plain(line), 2, terminal))].join('\n');
  const named = ({ name, variant }: Entry): string => `${name}: ${variant.name}`;
  return [
    ...groupBy(compared, ({ entry }) => entry.name).map((rows) => caseTable(rows, terminal)),
    ...groupBy(comparison.metrics, ({ name }) => name).map((rows) => metricTable(rows, terminal)),
    list('Added', byCase(added)),
    list('Removed', byCase(removed)),
    list(
      'Not compared',
      unmeasured.map(
        ([was, is]) => `${named(is)} (${was.variant.status}, now ${is.variant.status})`,
      ),
    ),
    list(
      'Newly failed',
      broken.map((entry) => {
        const message = 'message' in entry.variant ? entry.variant.message : '';
        return `${named(entry)}: ${message.split('\n')[0]}`;
      }),
    ),
    caveats.map((caveat) => `${paint.yellow('Warning:')} ${plainLines(caveat)}`).join('\n'),
    compared.length > 0
      ? (comparison.metrics.length > 0 ? 'Time: ' : '') + closing(compared, criteria, terminal)
      : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

function byCase(entries: Entry[]): string[] {
  return groupBy(entries, ({ name }) => name).map(
    (group) => `${group[0].name}: ${group.map(({ variant }) => variant.name).join(', ')}`,
  );
}

function caseTable(rows: [Compared, ...Compared[]], terminal: Terminal): string {
  const { paint } = terminal;
  const head = ['variant', 'old', 'new', 'ratio', 'interval', 'verdict'].map(paint.dim);
  const cells = rows.map(({ entry, oldNs, newNs, ratio, verdict }) => [
    plain(entry.variant.name),
    ...[oldNs, newNs].map(formatTime),
    ...(ratio ? [formatFactor(ratio.estimate), formatInterval(ratio)] : ['', 'has a warning']),
    paintVerdict(verdict, terminal),
  ]);
  return [
    paragraph(paint.bold(plain(rows[0].entry.name)), 0, terminal),
    columns([head, ...cells], ['left', 'right', 'right', 'right', 'left', 'left'], terminal),
  ].join('\n');
}

function metricTable(rows: [ComparedMetric, ...ComparedMetric[]], terminal: Terminal): string {
  const head = ['', 'old', 'new', 'ratio', 'interval', 'verdict'].map(terminal.paint.dim);
  const cells = rows.map(({ entry, name, was, is, ratio, verdict }) => [
    plain(`${entry.name} ${entry.variant.name}`),
    ...[was, is].map(({ value }) => formatMetric(name, value)),
    formatFactor(ratio.estimate),
    formatInterval(ratio),
    paintStanding(name, verdict, terminal),
  ]);
  return [
    terminal.paint.bold(METRICS[rows[0].name].title),
    columns([head, ...cells], ['left', 'right', 'right', 'right', 'left', 'left'], terminal),
  ].join('\n');
}

function closing(
  compared: Compared[],
  { drift, confidence }: Criteria,
  terminal: Terminal,
): string {
  const tally = groupBy(compared, ({ verdict }) => verdict).map(
    (group) => `${group.length} ${paintVerdict(group[0].verdict, terminal)}`,
  );
  const method =
    `This comparison is unpaired: the runs did not share the machine's ups and downs. Ratios are new time ÷ old. ` +
    `Intervals allow for ${drift}% of drift between runs, and hold together with ${confidence}% confidence. ` +
    'To see smaller changes, use `twinbench check --base REF`.';
  return `${tally.join(', ')}.\n${paragraph(terminal.paint.dim(method), 0, terminal)}`;
}
