import { type CheckFindings, type CheckStanding, checkFindings } from '../../findings/check.js';
import { reliableRatio, type Subject } from '../../findings/subjects.js';
import { caseLabel } from '../../model/plan.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatChange } from '../figures.js';
import type { Answer, Finding } from './page-data.js';
import { amount, changeWords, comparedTo, grouped, listed } from './phrases.js';
import { wordsFor } from './verdict-words.js';

const WORDS: Record<CheckStanding, string> = {
  regression: 'regressed',
  failed: 'failed',
  unconfirmed: 'slower once but not again',
  'looks-slower': 'looking slower',
  faster: 'faster',
  same: 'the same',
  inconclusive: 'inconclusive',
  new: 'new',
  skipped: 'skipped',
};

export function checkAnswer(result: StoredResult): Omit<Answer, 'cautions'> {
  const base = result.base?.ref ?? 'the base';
  const found = checkFindings(result);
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
    lead: `${summary}Each figure is the change in time from the base to the working tree, so lower is faster.`,
    findings: (['regression', 'failed', 'unconfirmed', 'looks-slower', 'faster'] as const).flatMap(
      (standing) => found.groups[standing].map((subject) => findingOf(subject, standing, base)),
    ),
  };
}

function headline(
  { answer, groups, open }: CheckFindings,
  base: string,
  complete: boolean,
): string {
  const { regression, failed } = groups;
  if (regression.length > 0) return `${amount(regression.length, 'regression')} against ${base}`;
  if (answer === 'failed')
    return `${amount(failed.length, 'benchmark')} failed in the working tree`;
  if (answer === 'open')
    return `No regression confirmed against ${base}, with ${amount(open, 'benchmark')} unsettled`;
  if (answer === 'clear') return `No regression against ${base}${complete ? '' : ' so far'}`;
  return `Nothing could be compared with ${base}`;
}

function findingOf(subject: Subject, standing: CheckStanding, base: string): Finding {
  const { of, variant } = subject;
  const common = { subject: `${caseLabel(of)} · ${variant.name}`, standing: of.check?.outcome };
  if (variant.status !== 'ok')
    return { ...common, figure: 'No time', text: variant.message.split('\n')[0] ?? '' };
  const ratio = reliableRatio(subject);
  if (!ratio) return { ...common, figure: 'No ratio', text: 'See its warnings below.' };
  const claims: Partial<typeof WORDS> = {
    unconfirmed: 'It was slower at first, and fresh trials did not confirm that',
    'looks-slower': 'It looks slower, but not for certain',
  };
  const claim = claims[standing] ?? `It ${comparedTo(ratio.estimate)} on ${base}`;
  return {
    ...common,
    figure: formatChange(ratio.estimate),
    text: `${claim}. Interval ${changeWords(ratio)}.`,
  };
}
