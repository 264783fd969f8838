import { adviceFor } from '../../findings/advice.js';
import { checkFindings } from '../../findings/check.js';
import { metricRows } from '../../findings/metrics.js';
import { outcomeWords } from '../../findings/standing.js';
import { hasFailed, subjectsOf } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { counted } from '../../model/plural.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatThresholds } from '../figures.js';
import { metricTally } from '../metric-words.js';
import { asInstalled, type CommandLine } from '../shell-line.js';
import type { Format } from './format.js';
import { crossoverSection } from './markdown-crossovers.js';
import { sectionsOf } from './markdown-sections.js';
import { code, commandBlock, type Section } from './markdown-text.js';

// GitHub takes 65,536 characters in a comment. Bytes are never fewer, and the rest is room for
// whoever posts it to add a few lines.
const MAX_BYTES = 64_000;
// What a section needs for its title and its table's head, and to say what it left out.
const FRAME_BYTES = 300;

export const render: Format = (result, { commandLine }) => renderMarkdown(result, commandLine);

/** GitHub's Markdown: the answer, then as much of the evidence as fits in a comment. */
export function renderMarkdown(result: StoredResult, commandLine = asInstalled): string {
  const opening = openingOf(result);
  const footer = [...adviceOf(result, commandLine), footerOf(result)].join('\n\n');
  const sections = sectionsOf(result)
    // After a run's failures, and before its tables.
    .toSpliced(1, 0, crossoverSection(result))
    .filter(({ items }) => items.length > 0);
  let room = MAX_BYTES - Buffer.byteLength(opening + footer) - FRAME_BYTES * sections.length;
  const parts = sections.map((section) => {
    const kept: string[] = [];
    for (const item of section.items) {
      room -= Buffer.byteLength(item) + 1;
      if (room < 0) break;
      kept.push(item);
    }
    return renderSection(section, kept);
  });
  return `${[opening, ...parts, footer].join('\n\n').trimEnd()}\n`;
}

function renderSection({ title, folded, head, items }: Section, kept: string[]): string {
  const missing = items.length - kept.length;
  const body = [
    ...(kept.length > 0 ? [[...(head ? [head] : []), ...kept].join('\n').trimEnd()] : []),
    ...(missing > 0 ? [`_${missing} of ${items.length} left out to fit in a comment._`] : []),
  ].join('\n\n');
  return folded
    ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>`
    : `### ${title}\n\n${body}`;
}

/** The answer in a few words, none of them users'. */
export function headlineOf(result: StoredResult): string {
  const { answer, groups, regressions, open, lostFiles } = checkFindings(result);
  const failures = (result.base ? groups.failed : subjectsOf(result).filter(hasFailed)).length;
  const problems = [
    ...(regressions > 0 ? [counted(regressions, 'regression')] : []),
    ...(failures > 0 ? [`${counted(failures, 'variant')} failed`] : []),
    ...(lostFiles.length > 0 ? [`${counted(lostFiles.length, 'suite file')} not compared`] : []),
    ...(result.complete ? [] : ['stopped early']),
  ];
  if (problems.length > 0) return problems.join(', ');
  if (!result.base) return counted(result.cases.length, 'case');
  if (answer === 'clear') return 'no regression found';
  if (answer !== 'open') return 'nothing was compared';
  const suspects = groups['looks-slower'].length;
  const looks =
    suspects > 0 ? `, of which ${suspects} look${suspects === 1 ? 's' : ''} slower` : '';
  return `no regression confirmed, ${open} not settled${looks}`;
}

function openingOf(result: StoredResult): string {
  const { base, commit, shard } = result;
  const outcomes = subjectsOf(result).map(outcomeWords);
  const tally = groupBy(outcomes, (outcome) => outcome)
    .filter(([outcome]) => outcome !== 'baseline')
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map((group) => `${group.length} ${group[0]}`);
  const now = commit
    ? code(commit.sha.slice(0, 7)) + (commit.dirty ? ' with uncommitted changes' : '')
    : result.versions
      ? 'the working tree'
      : 'by another tool';
  const named = base && !base.sha.startsWith(base.ref) ? ` (${code(base.ref)})` : '';
  const against = base
    ? ` against ${base.kind ? code(base.ref) : code(base.sha.slice(0, 7)) + named}`
    : '';
  const metrics = metricTally(metricRows(result));
  const ofTime = tally.length > 0 ? ` ${metrics ? 'Time' : 'Outcomes'}: ${tally.join(', ')}.` : '';
  const counts = ofTime + (metrics && ` ${metrics}`);
  const part =
    shard && shard.count > 1 ? ` This is only shard ${shard.index} of ${shard.count}.` : '';
  return `## twinbench: ${headlineOf(result)}\n\nMeasured ${now}${against}.${part}${counts}`;
}

function adviceOf(result: StoredResult, commandLine: CommandLine): string[] {
  const advice = adviceFor(result);
  if (!advice) return [];
  return [advice.text, ...(advice.command ? [commandBlock(commandLine(advice.command))] : [])];
}

function footerOf({ base, machine, versions, settings, seed, cases }: StoredResult): string {
  if (!machine || !versions || !settings || seed === undefined) return '';
  return (
    `<sub>Ratios are ${settings.metrics ? 'value' : 'time'} ÷ the ${base ? 'base' : 'baseline'}'s, measured side by side. ` +
    `Intervals hold together with ${settings.confidencePercent}% confidence. ` +
    `Threshold ${formatThresholds(cases, settings.thresholdPercent)}, seed ${seed}. ` +
    `${code(`${machine.cpu}, ${machine.platform} ${machine.arch}, Node ${versions.node}`)}</sub>`
  );
}
