import { type CheckFindings, checkFindings } from '../../findings/check.js';
import { type CheckStanding, EXPLANATIONS } from '../../findings/standing.js';
import { reliableRatio, type Subject } from '../../findings/subjects.js';
import { type Labeller, labellerFor } from '../../model/namesakes.js';
import { counted, grouped } from '../../model/plural.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatChange } from '../figures.js';
import { metricTally } from '../metric-words.js';
import { growthLines } from '../profile-words.js';
import type { Answer, Finding } from './page-data.js';
import { metricCard } from './page-metrics.js';
import { changeWords, comparedTo, listed } from './phrases.js';
import { wordsFor } from './verdict-words.js';

const WORDS: Record<CheckStanding, string> = {
  regression: 'regressed',
  failed: 'failed',
  unchecked: 'unchecked',
  unconfirmed: 'slower once but not again',
  'looks-slower': 'looking slower',
  faster: 'faster',
  same: 'the same',
  inconclusive: 'inconclusive',
  new: 'new',
  skipped: 'skipped',
};

const WITH_A_CARD: CheckStanding[] = [
  'regression',
  'failed',
  'unchecked',
  'unconfirmed',
  'looks-slower',
  'faster',
];

export function checkAnswer(result: StoredResult): Omit<Answer, 'cautions'> {
  const base = result.base?.ref ?? 'the base';
  const found = checkFindings(result);
  const labelOf = labellerFor(result.cases);
  const { inconclusive } = wordsFor(
    found.groups.inconclusive.map((one) => ({
      verdict: 'inconclusive',
      ratio: reliableRatio(one),
    })),
  );
  const tally = Object.entries({ ...WORDS, inconclusive }).flatMap(([standing, words]) => {
    const { length } = found.groups[standing as CheckStanding];
    return length > 0 ? `${grouped(length)} ${words}` : [];
  });
  const summary = tally.length > 0 ? `${listed(tally)}. ` : '';
  return {
    headline: headline(found, base, result.complete),
    lead:
      found.metrics.length > 0
        ? `Time: ${summary}${metricTally(found.metrics)} Each figure is the change from the base to the working tree, so lower is better.`
        : `${summary}Each figure is the change in time from the base to the working tree, so lower is faster.`,
    findings: WITH_A_CARD.flatMap((standing) => [
      ...found.groups[standing].map((subject) => findingOf(subject, standing, base, labelOf)),
      ...found.metrics
        .filter((row) => row.standing === standing)
        .map((row) => metricCard(row, labelOf)),
    ]),
  };
}

function headline(
  { answer, groups, regressions: count, open, lostFiles }: CheckFindings,
  base: string,
  complete: boolean,
): string {
  const { failed } = groups;
  const regressions = `${counted(count, 'regression')} against ${base}`;
  const failures = `${counted(failed.length, 'benchmark')} failed in the working tree`;
  if (answer === 'failed') return count > 0 ? `${regressions}, and ${failures}` : failures;
  if (answer === 'regression') return regressions;
  if (answer === 'file-lost')
    return `${counted(lostFiles.length, 'suite file')} could not be compared with ${base}`;
  if (answer === 'open')
    return `No regression confirmed against ${base}, with ${counted(open, 'benchmark')} unsettled`;
  if (answer === 'clear') return `No regression against ${base}${complete ? '' : ' so far'}`;
  return `Nothing could be compared with ${base}`;
}

function findingOf(
  subject: Subject,
  standing: CheckStanding,
  base: string,
  labelOf: Labeller,
): Finding {
  const { of, variant } = subject;
  const common = { subject: `${labelOf(of)} · ${variant.name}`, standing };
  if (variant.status !== 'ok')
    return { ...common, figure: 'No time', text: variant.message.split('\n')[0] ?? '' };
  const ratio = reliableRatio(subject);
  if (!ratio)
    return {
      ...common,
      figure: 'No ratio',
      text: EXPLANATIONS[standing] ?? 'See its warnings below.',
    };
  const claim = EXPLANATIONS[standing] ?? `It ${comparedTo(ratio.estimate)} on ${base}.`;
  const cause = variant.profile?.grew?.length ? ` ${growthLines(variant.profile)[0]}.` : '';
  return {
    ...common,
    figure: formatChange(ratio.estimate),
    text: `${claim} Interval ${changeWords(ratio)}.${cause}`,
  };
}
