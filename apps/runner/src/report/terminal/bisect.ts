import { argumentsOf, parseCommand, withOptions } from '../../findings/command.js';
import type { BisectResult, Change, Commit, Culprit } from '../../model/bisect.js';
import { counted } from '../../model/plural.js';
import { formatChange, formatMargin, formatTime } from '../figures.js';
import type { CommandLine } from '../shell-line.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';

const MAX_LISTED = 10;

/** The same command between other ends. */
type Again = (good: string, bad: string) => string;

const short = (sha: string): string => sha.slice(0, 7);
const title = ({ sha, subject }: Commit): string => `${short(sha)} ${plain(subject)}`;

/** All that a bisection prints. The answer comes last, where the end of a log shows it. */
export function renderBisection(
  result: BisectResult,
  terminal: Terminal,
  typed: string[],
  commandLine: CommandLine,
): string {
  const command = withOptions(parseCommand(typed), { '--seed': undefined });
  const again: Again = (good, bad) => {
    const ends = { '--good': good.slice(0, 12), '--bad': bad.slice(0, 12) };
    return `  ${commandLine(argumentsOf(withOptions(command, ends)))}`;
  };
  const { good, bad, ends, notCompared, culprits } = result;
  const say = (text: string, indent = 0): string => paragraph(text, indent, terminal);
  return [
    listed(
      notCompared.map(({ name, reason }) =>
        say(plain(`Not compared: ${name}. ${reason.split('\n')[0]}`)),
      ),
    ),
    ends.length > 0 ? [`From ${short(good)} to ${short(bad)}:`, table(ends, terminal)] : [],
    ...culprits.map((culprit) => culpritLines(culprit, result, terminal, again)),
    closing(result, terminal, again),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function listed(lines: string[]): string[] {
  const more = lines.length - MAX_LISTED;
  return more > 1
    ? [...lines.slice(0, MAX_LISTED), `  and ${more} more, which --json lists`]
    : lines;
}

function table(changes: Change[], terminal: Terminal): string {
  const head = ['', 'before', 'after', 'change', ''].map(terminal.paint.dim);
  const rows = changes.map(({ name, beforeNs, afterNs, ratio }) => [
    plain(name),
    formatTime(beforeNs),
    formatTime(afterNs),
    formatChange(ratio.estimate),
    formatMargin(ratio),
  ]);
  return columns([head, ...rows], ['left', 'right', 'right', 'right', 'left'], terminal);
}

function culpritLines(
  culprit: Culprit,
  { good, bad, culprits }: BisectResult,
  terminal: Terminal,
  again: Again,
): string[] {
  const { commits, parent, mergedBy, changes } = culprit;
  const last = commits.at(-1) as Commit;
  const heading =
    commits.length === 1
      ? [`${title(last)}, against its parent:`]
      : [
          `One of these ${commits.length} commits. Only the last could be measured:`,
          ...listed(commits.map((commit) => `  ${title(commit)}`)),
          `From ${short(parent)} to ${short(last.sha)}:`,
        ];
  const partial = changes.filter(({ isPartial }) => isPartial).map(({ name }) => plain(name));
  // A branch may have forked before the good end, so the rest is sought around its merge.
  const [before, after] = mergedBy ? [`${short(mergedBy.sha)}^`, mergedBy.sha] : [parent, last.sha];
  const hasEarlierStep = culprits
    .slice(0, culprits.indexOf(culprit))
    .some((one) => one.changes.some(({ name }) => partial.includes(plain(name))));
  const rest = [
    ...(before === good || hasEarlierStep ? [] : [again(good, before)]),
    ...(after === bad ? [] : [again(after, bad)]),
  ];
  const part = `That is only part of the change in ${partial.join(', ')}.${rest.length > 0 ? ' To look for more:' : ''}`;
  return [
    ...heading,
    table(changes, terminal),
    ...(mergedBy ? [`It was merged by ${title(mergedBy)}`] : []),
    ...(partial.length > 0 ? [paragraph(part, 0, terminal), ...rest] : []),
  ];
}

function closing(result: BisectResult, terminal: Terminal, again: Again): string[] {
  const { good, bad, direction, resume, ends, unexplained, inconclusive, skipped } = result;
  const say = (text: string): string => paragraph(text, 0, terminal);
  const answer = (text: string): string => say(terminal.paint.bold(text));
  if (!result.complete) {
    if (!resume) return [answer('Stopped before the search had begun.')];
    return [answer('Stopped early. To go on from where it was:'), again(resume.good, resume.bad)];
  }
  const [first] = result.culprits;
  const lines: string[] = [];
  if (skipped.length > 0)
    lines.push(`Skipped ${counted(skipped.length, 'commit')} that could not be built or measured.`);
  if (inconclusive.length > 0)
    lines.push(
      say(
        `Inconclusive between the ends: ${listed(inconclusive).map(plain).join(', ')}. A larger --budget may settle that.`,
      ),
    );
  if (unexplained.length > 0) {
    lines.push(
      say(
        `No one commit is clearly ${direction} than its parent in ${plain(unexplained.join(', '))}. The change may be spread over many, or need a larger --budget.`,
      ),
    );
  }
  if (ends.length === 0)
    return [
      ...lines,
      answer(`Nothing is confirmed ${direction} at ${short(bad)} than at ${short(good)}.`),
    ];
  if (!first)
    return [
      ...lines,
      answer(`${short(bad)} is ${direction} than ${short(good)}, but no commit can be named.`),
    ];
  const last = first.commits.at(-1) as Commit;
  const where =
    first.commits.length === 1 ? title(last) : `in ${short(first.parent)}..${short(last.sha)}`;
  return [...lines, answer(`The first ${direction} commit is ${where}`)];
}
