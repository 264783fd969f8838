import { Bisection, type Span } from '../../method/bisection.js';
import type { BisectResult, Commit, Culprit } from '../../model/bisect.js';
import { counted } from '../../model/plural.js';
import { UsageError } from '../../model/usage-error.js';
import { formatChange } from '../../report/figures.js';
import { deviation, mean } from '../../stats/descriptive.js';
import { halfWidth } from '../../stats/ratio.js';
import type { History } from './history.js';
import { changeOf, type Measured, type Reading } from './reading.js';

// After this many suspects that were no slower than their parents, the slowdown is taken to be spread out.
const MAX_SUSPECTS = 3;
// Each may pass for slower by chance, in half of 1% of searches at the default confidence.
const MAX_SECOND_LOOKS = 2;
// The chance of calling a whole explanation partial.
const PARTIAL_ALPHA = 0.02;

export interface Voice {
  signal?: AbortSignal;
  /** A line that stays. */
  onNotice(message: string): void;
  /** What is going on at this moment. */
  onStatus(label: string): void;
}

export interface Ends {
  changed: Measured[];
  unchanged: string[];
  inconclusive: Measured[];
  notCompared: BisectResult['notCompared'];
}

/** Measures benchmarks, by their names, on two commits. Tests put scripted timings in its place. */
export interface Bench {
  compareEnds(good: string, bad: string): Promise<Ends>;
  /** With a fixed number of trials. */
  sample(
    name: string,
    earlier: string,
    later: string,
    trials: number,
    status: string,
  ): Promise<Reading>;
  /** Until it is clear whether they differ by a fair part of `wholePercent`. */
  confirm(name: string, earlier: string, later: string, wholePercent: number): Promise<Reading>;
}

interface Context extends Voice {
  result: BisectResult;
  bench: Bench;
  history: History;
  /** Where each culprit is on the line between the ends. */
  positions: Map<Culprit, number>;
}

/** Commits that hold a step, and the step as it was confirmed. */
interface Suspect {
  parent: string;
  commits: string[];
  reading: Measured;
  mergedBy?: Commit;
  /** Its position on the line between the ends, and the commit of that line that it follows. */
  position: number;
  follows: string;
}

/** Fills in `result` as it goes, so that an interrupted search has something to show. */
export async function search(
  result: BisectResult,
  bench: Bench,
  history: History,
  voice: Voice,
): Promise<void> {
  const context = { ...voice, result, bench, history, positions: new Map() };
  const { good, bad, direction } = result;
  const { changed, unchanged, inconclusive, notCompared } = await bench.compareEnds(good, bad);
  if (changed.length + unchanged.length + inconclusive.length === 0)
    throw nothingCompared(notCompared);
  if (changed.length === 0) changed.push(...(await lookAgain(inconclusive, context)));
  result.notCompared = notCompared;
  result.inconclusive = inconclusive
    .map(({ name }) => name)
    .filter((name) => name !== changed[0]?.name);
  result.ends = changed.map((one) => changeOf(one, direction));
  for (const { name, ratio } of result.ends)
    voice.onNotice(`${name}: ${formatChange(ratio.estimate)} between the ends.`);

  // The clearest one leads. Others that its culprit does not explain get searches of their own.
  const clarity = ({ logRatios }: Measured): number => mean(logRatios) / deviation(logRatios);
  const open = new Set(changed.toSorted((a, b) => clarity(b) - clarity(a)));
  for (const lead of open) {
    open.delete(lead);
    const suspect = await findStep(lead, good, bad, context);
    if (!suspect) {
      result.unexplained.push(lead.name);
      continue;
    }
    await blame(suspect, lead, context);
    for (const other of open) {
      const reading = await confirm(other, suspect.parent, suspect.commits.at(-1) as string, bench);
      if (!reading) continue;
      open.delete(other);
      await blame({ ...suspect, reading }, other, context);
    }
  }
  const [first, second] = result.culprits[0]?.commits ?? [];
  Object.assign(result, {
    complete: true,
    resume: undefined,
    firstBad: second ? undefined : first?.sha,
  });
}

/** The ends get little time, to leave most for the search. With nothing to search for, the likeliest get more. */
async function lookAgain(
  inconclusive: Measured[],
  { result, bench }: Context,
): Promise<Measured[]> {
  const likeliest = inconclusive
    .filter(({ ratio }) => ratio.estimate > 1)
    .sort((a, b) => b.ratio.estimate - a.ratio.estimate);
  for (const one of likeliest.slice(0, MAX_SECOND_LOOKS)) {
    // No expected size lowers the user's threshold here.
    const reading = await confirm(one, result.good, result.bad, bench, Infinity);
    if (reading) return [reading];
  }
  return [];
}

/** Records a step. If it is only part of `whole`, it may not be the first. */
async function blame(suspect: Suspect, whole: Measured, context: Context): Promise<void> {
  const { result, bench, history, positions, onNotice } = context;
  const { parent, commits, mergedBy, reading, follows } = suspect;
  const culprit = result.culprits.find(
    (one) => one.commits.at(-1)?.sha === commits.at(-1) && one.parent === parent,
  ) ?? { commits: commits.map(history.describe), parent, mergedBy, changes: [] };
  const change = { ...changeOf(reading, result.direction), isPartial: isPartial(reading, whole) };
  culprit.changes.push(change);
  positions.set(culprit, suspect.position);
  result.culprits = [...positions].sort(([, a], [, b]) => a - b).map(([one]) => one);
  if (!change.isPartial || follows === result.good) return;

  onNotice(`${commits.at(-1)?.slice(0, 7)} is only part of it. Looking for an earlier step.`);
  result.resume = { good: result.good, bad: follows };
  const rest = await confirm(
    whole,
    result.good,
    follows,
    bench,
    whole.ratio.estimate / reading.ratio.estimate,
  );
  const earlier = rest && (await findStep(rest, result.good, follows, context));
  if (earlier) await blame(earlier, rest, context);
}

/** Searches the line from `good` to `bad`, between which `whole` was measured. */
async function findStep(
  whole: Measured,
  good: string,
  bad: string,
  context: Context,
): Promise<Suspect | undefined> {
  const { result, bench, history, onNotice } = context;
  const line = history.line(good, bad);
  const at = (position: number): string => line[position] as string;
  let left = '';
  const onOdds = (sure: Span, likely: Span): void => {
    left = `About ${counted(likely.bad - likely.good, 'commit')} left`;
    result.resume = { good: at(sure.good), bad: at(sure.bad) };
  };
  async function probe(position: number, trials: number): Promise<number[] | undefined> {
    const commit = history.describe(at(position));
    const title = `${commit.sha.slice(0, 7)} ${commit.subject}`;
    const reading = await bench.sample(
      whole.name,
      good,
      commit.sha,
      trials,
      `${left}: measuring ${title}`,
    );
    if ('reason' in reading) {
      const reason = reading.reason.split('\n')[0] as string;
      if (!result.skipped.some(({ sha }) => sha === commit.sha))
        result.skipped.push({ ...commit, reason });
      onNotice(`${left}: skipped ${title}. ${reason}`);
      return undefined;
    }
    const change = formatChange(changeOf(reading, result.direction).ratio.estimate);
    onNotice(`${left}: ${change} at ${title}`);
    return reading.logRatios;
  }

  const bisection = new Bisection(line.length - 1, whole.logRatios);
  const tried = new Set<number>();
  for (let attempt = 0; attempt < MAX_SUSPECTS; attempt++) {
    const span = await bisection.find(probe, onOdds);
    const [parent, last] = [at(span.good), at(span.bad)];
    const reading = await confirm(whole, parent, last, bench);
    if (reading) {
      const commits = line.slice(span.good + 1, span.bad + 1);
      const suspect = { parent, commits, reading, position: span.bad, follows: parent };
      return (commits.length === 1 && (await findInBranch(suspect, context))) || suspect;
    }
    onNotice(`${last.slice(0, 7)} is not clearly ${result.direction} than ${parent.slice(0, 7)}.`);
    if (tried.has(span.bad)) break;
    tried.add(span.bad);
    bisection.refute(span);
  }
  return undefined;
}

/**
 * A branch is measured against where it forked, since it lacks what the line gained meanwhile. If it
 * is no slower, the merge itself is to blame.
 */
async function findInBranch(merge: Suspect, context: Context): Promise<Suspect | undefined> {
  const { bench, history, onNotice } = context;
  const sha = merge.commits[0] as string;
  for (const [fork, tip] of history.branches(sha, merge.parent)) {
    onNotice(`${sha.slice(0, 7)} is a merge. Looking into its branch.`);
    const whole = await confirm(merge.reading, fork, tip, bench);
    const found = whole && (await findStep(whole, fork, tip, context));
    const { position, follows } = merge;
    if (found) return { ...found, mergedBy: history.describe(sha), position, follows };
  }
  return undefined;
}

/** Fresh trials, so that the luck that chose these commits has no part in the figure. */
async function confirm(
  whole: Measured,
  earlier: string,
  later: string,
  bench: Bench,
  expectedRatio = whole.ratio.estimate,
): Promise<Measured | undefined> {
  const reading = await bench.confirm(whole.name, earlier, later, 100 * (expectedRatio - 1));
  return 'isSlower' in reading && reading.isSlower ? reading : undefined;
}

/** The rest is beyond doubt, and is a fifth of the whole or more. */
function isPartial({ estimate: part }: Measured, { estimate: whole }: Measured): boolean {
  const margin = Math.hypot(halfWidth(part, PARTIAL_ALPHA), halfWidth(whole, PARTIAL_ALPHA));
  return whole.mean - part.mean > Math.max(margin, whole.mean / 5);
}

function nothingCompared(all: Ends['notCompared']): UsageError {
  const reasons = all.slice(0, 5).map(({ name, reason }) => `  ${name}: ${reason}\n`);
  return new UsageError(
    `No benchmark could be compared between the two ends.\n${reasons.join('')}` +
      'If they lack a build or packages, give --prepare; if they lack helpers or data, --share. If the code is newer than --good, name a later commit.',
  );
}
