import { checkFindings } from '../../findings/check.js';
import { reliableRatio, type Subject } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { caseLabel } from '../../model/plan.js';
import { counted } from '../../model/plural.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatChange, formatInterval } from '../figures.js';
import { paragraph, plain, plainLines, type Terminal } from './layout.js';
import { methodLine } from './method-line.js';

/** What follows a check's last case: the comparisons that need a look, and then the answer. */
export function renderCheckSummary(result: StoredResult, terminal: Terminal): string {
  const { paint } = terminal;
  const { groups } = checkFindings(result);
  const section = (title: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [title, ...lines.map((line) => paragraph(line, 2, terminal)), ''];
  const tally = Object.entries(groups).flatMap(([standing, { length }]) => {
    if (length === 0) return [];
    return standing === 'regression'
      ? counted(length, standing)
      : `${length} ${standing.replace('-', ' ')}`;
  });
  const { ref = '', sha = '' } = result.base ?? {};
  const base = sha.startsWith(ref) ? sha.slice(0, 7) : `${plain(ref)} (${sha.slice(0, 7)})`;
  return [
    ...section('New, and so not compared', withReasons(groups.new, 'against')),
    ...section(paint.yellow('Skipped'), withReasons(groups.skipped, 'variant')),
    ...section(
      paint.yellow('Looks slower, but not for certain'),
      groups['looks-slower'].map(describeChange),
    ),
    ...section(
      paint.yellow('Slower once, but not in fresh trials'),
      groups.unconfirmed.map(describeChange),
    ),
    ...section(paint.red('Failed'), groups.failed.map(nameOf)),
    ...section(
      paint.red('Slower, and again in fresh trials'),
      groups.regression.map(describeChange),
    ),
    ...methodLine(result, terminal),
    ...(result.complete
      ? []
      : [paint.red(`Stopped early, after ${counted(result.cases.length, 'comparison')}.`)]),
    paragraph(
      paint.bold(`Against ${base}: ${tally.join(', ') || 'nothing to compare'}.`),
      0,
      terminal,
    ),
  ].join('\n');
}

function nameOf({ of, variant }: Subject): string {
  return plain(`${caseLabel(of)} ${variant.name}`);
}

function describeChange(subject: Subject): string {
  const ratio = reliableRatio(subject);
  if (!ratio) return nameOf(subject);
  const change = formatChange(ratio.estimate);
  return `${nameOf(subject)}: ${change} ${formatInterval(ratio)}, threshold ${subject.of.check?.thresholdPercent}%`;
}

/** A file that does not load fails all of its cases in the same words. */
function withReasons(subjects: Subject[], side: 'against' | 'variant'): string[] {
  const reasonOf = ({ [side]: one }: Subject): string =>
    one && one.status !== 'ok' ? one.message : '';
  return groupBy(subjects, reasonOf).flatMap((group) => [
    ...group.map(nameOf),
    `(${plainLines(reasonOf(group[0]))})`,
  ]);
}
