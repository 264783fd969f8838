import { MIN_RUNS_FOR_A_CHANGE } from '../../findings/trends/analyse.js';
import { bisectArguments } from '../../findings/trends/bisect-arguments.js';
import { verdictOf } from '../../findings/trends/chains.js';
import { asSeries } from '../../findings/trends/metric-series.js';
import { median } from '../../findings/trial-times.js';
import { groupBy } from '../../model/group-by.js';
import type { MetricName } from '../../model/metrics.js';
import { counted } from '../../model/plural.js';
import type { Chain, ChangePoint, Run, Series, Trends } from '../../model/trends.js';
import { formatChange, formatInterval } from '../figures.js';
import { formatMetric } from '../metric-words.js';
import type { CommandLine } from '../shell-line.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';
import { paintStanding } from './metrics.js';
import { paintVerdict } from './verdicts.js';

// For each variant. The files that `show` writes have them all.
const MAX_CHANGES = 5;
const MAX_CHAINS = 3;

/** Of time, or of a metric in that metric's unit. */
type AnySeries = Series & { metric?: MetricName };

export function renderTrends(found: Trends, terminal: Terminal, commandLine: CommandLine): string {
  const series: AnySeries[] = [...found.series, ...(found.metricSeries ?? []).map(asSeries)];
  const trends = { ...found, series };
  return [
    ...groupBy(trends.series, ({ machine }) => machine).map((series) =>
      machineSection(series, trends, terminal),
    ),
    changeSection(trends, terminal, commandLine),
    chainSection(trends, terminal),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

const nameOf = (one: Pick<AnySeries, 'case' | 'variant' | 'metric'>): string =>
  plain(`${one.case}: ${one.variant}${one.metric ? `, ${one.metric}` : ''}`);
// A base that is no commit has a name, such as npm:zod@4.0.0.
const short = (id = ''): string => plain(id.replace(/^(\w{8})\w+$/, '$1'));

function machineSection(
  all: [AnySeries, ...AnySeries[]],
  trends: Trends,
  terminal: Terminal,
): string[] {
  const { paint } = terminal;
  const head = ['', 'runs', 'latest', 'typical', 'changes'].map(paint.dim);
  const rows = all.map((series) => [
    nameOf(series),
    `${series.runs.length}`,
    formatMetric(series.metric, series.nsPerCall.at(-1) as number),
    formatMetric(series.metric, series.changes.at(-1)?.afterNs ?? median(series.nsPerCall)),
    `${series.changes.length}`,
  ]);
  return [
    paragraph(paint.bold(plain(trends.machines[all[0].machine]?.label ?? '')), 0, terminal),
    columns([head, ...rows], ['left', 'right', 'right', 'right', 'right'], terminal),
  ];
}

function changeSection(
  { series, runs, machines }: Omit<Trends, 'series'> & { series: AnySeries[] },
  terminal: Terminal,
  commandLine: CommandLine,
): string[] {
  const { paint } = terminal;
  const lines = series
    .filter(({ changes }) => changes.length > 0)
    .flatMap((one) => {
      const where = machines.length > 1 ? ` on ${plain(machines[one.machine]?.label ?? '')}` : '';
      const earlier = one.changes.length - MAX_CHANGES;
      return [
        paragraph(nameOf(one) + where, 2, terminal),
        ...(earlier > 0 ? [`    ${counted(earlier, 'earlier change')}, then:`] : []),
        ...one.changes.slice(-MAX_CHANGES).flatMap((change) => {
          // A bisection compares only times.
          const args = !one.metric && bisectArguments(one, change, runs);
          // A command is never wrapped, so that it can be pasted.
          const command = args ? [`      ${commandLine(args)}`] : [];
          return [paragraph(describeChange(one, change, runs, terminal), 4, terminal), ...command];
        }),
      ];
    });
  if (series.every((one) => one.runs.length < MIN_RUNS_FOR_A_CHANGE))
    return [`Finding a change point takes at least ${MIN_RUNS_FOR_A_CHANGE} runs on one machine.`];
  if (lines.length === 0) return [`No change points in ${counted(runs.length, 'run')}.`];
  return [
    paint.bold('Change points') + paint.dim('  (unpaired: the machine may be the cause)'),
    ...lines,
  ];
}

function describeChange(
  { metric }: AnySeries,
  change: ChangePoint,
  runs: Run[],
  terminal: Terminal,
): string {
  const verdict = paintStanding(metric, change.ratio > 1 ? 'slower' : 'faster', terminal);
  const times = `${formatMetric(metric, change.beforeNs)} to ${formatMetric(metric, change.afterNs)}`;
  return `${formatChange(change.ratio)} ${verdict}, ${times}, ${describeRange(change, runs)}`;
}

export function describeRange({ fromRun, toRun }: ChangePoint, runs: Run[]): string {
  const [from, to] = [runs[fromRun], runs[toRun]] as [Run, Run];
  const node = from.node === to.node ? '' : plain(`; Node went from ${from.node} to ${to.node}`);
  const date = ({ startedAt }: Run): string => plain(startedAt.slice(0, 16)) || 'an undated run';
  if (!from.commit || !to.commit) return `between ${date(from)} and ${date(to)}${node}`;
  const dirty = from.commit.dirty || to.commit.dirty ? ' or uncommitted changes' : '';
  if (from.commit.sha === to.commit.sha)
    return `between runs of ${short(to.commit.sha)}${dirty && ' with uncommitted changes'}${node}`;
  return `in ${short(from.commit.sha)}..${short(to.commit.sha)}${dirty}${node}`;
}

function chainSection({ chains, runs, confidencePercent }: Trends, terminal: Terminal): string[] {
  if (chains.length === 0) return [];
  const { paint } = terminal;
  const shown = groupBy(chains, (chain) => [chain.case, chain.variant]).flatMap(mostTelling);
  const head = ['', 'commits', 'checks', 'change', 'interval', 'verdict'].map(paint.dim);
  const rows = shown.map((chain) => {
    const [first, last] = [runs[chain.firstRun], runs[chain.lastRun]];
    return [
      nameOf(chain),
      `${short(first?.base)}..${short(last?.commit?.sha)}`,
      `${chain.length}`,
      formatChange(chain.total.estimate),
      formatInterval(chain.total),
      paintVerdict(verdictOf(chain), terminal),
    ];
  });
  const hidden = chains.length - shown.length;
  const method =
    `Each interval is of the last commit's time ÷ the first's, and holds alone with ${confidencePercent}% confidence.` +
    (hidden > 0 ? ` Not shown: ${counted(hidden, 'other chain')}, which --json lists.` : '');
  return [
    paint.bold('Chained checks') + paint.dim('  (paired, on any machine)'),
    columns([head, ...rows], ['left', 'left', 'right', 'right', 'left', 'left'], terminal),
    paragraph(paint.dim(method), 0, terminal),
  ];
}

/** The longest and the latest, then the latest slower ones. */
function mostTelling(chains: Chain[]): Chain[] {
  const longest = chains.reduce((best, one) => (one.length >= best.length ? one : best));
  const slower = chains.filter((chain) => verdictOf(chain) === 'slower').reverse();
  const chosen = [...new Set([longest, chains.at(-1), ...slower])].slice(0, MAX_CHAINS);
  return chains.filter((chain) => chosen.includes(chain));
}
