import { counted, grouped } from '../../model/plural.js';
import type { Ratio, Verdict } from '../../model/result.js';
import { boundOf } from '../../model/what-is-known.js';
import { comparedTo, listed } from './phrases.js';

const VERDICT_WORDS: Record<Verdict, string> = {
  slower: 'slower',
  faster: 'faster',
  same: 'the same',
  inconclusive: 'inconclusive',
};

interface Judged {
  verdict: Verdict;
  /** Absent if a warning withheld it. */
  ratio?: Ratio;
}

export function sentence(name: string, other: string, { verdict, ratio }: Judged): string {
  if (verdict === 'same') return `${name} is as fast as ${other}`;
  if (verdict !== 'inconclusive' && ratio) return `${name} ${comparedTo(ratio.estimate)} ${other}`;
  return ratio ? openSentence(name, other, ratio) : `${name} could not be compared with ${other}`;
}

function openSentence(name: string, other: string, ratio: Ratio): string {
  const known = boundOf(ratio);
  if (!known) return `There were too few trials to compare ${name} with ${other}`;
  return known.kind === 'within'
    ? `${name} is ${known.words} of ${other}`
    : `${name} takes ${known.words} as long as ${other}`;
}

/** The narrowest interval that holds all of the inconclusive ones. */
function openSpan(judged: Judged[]): Ratio | undefined {
  const ratios = judged.filter((one) => one.verdict === 'inconclusive').map((one) => one.ratio);
  if (ratios.length === 0) return undefined;
  return ratios.reduce((a, b) => a && b && hull(a, b));
}

function hull(a: Ratio, b: Ratio): Ratio {
  return { estimate: a.estimate, low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

function tally(judged: { verdict: Verdict }[]): [Verdict, number][] {
  return (Object.keys(VERDICT_WORDS) as Verdict[])
    .map((kind): [Verdict, number] => [kind, judged.filter((one) => one.verdict === kind).length])
    .filter(([, count]) => count > 0);
}

/** A word for each verdict, but for the inconclusive ones the bound that they share, if it is close. */
export function wordsFor(judged: Judged[]): Record<Verdict, string> {
  const ratio = openSpan(judged);
  const known = ratio && boundOf(ratio);
  return { ...VERDICT_WORDS, ...(known?.kind === 'within' && { inconclusive: known.words }) };
}

export function counts(judged: Judged[]): string {
  const words = wordsFor(judged);
  return listed(tally(judged).map(([kind, count]) => `${grouped(count)} ${words[kind]}`));
}

/** `a is slower than b in 3 of 4 cases, and the same in 1`. */
export function tallied(name: string, other: string, judged: Judged[], noun: string): string {
  const [[kind, count], ...rest] = tally(judged) as [[Verdict, number], ...[Verdict, number][]];
  const whole = counted(judged.length, noun);
  const all = count === 2 ? `both ${noun}s` : `all ${whole}`;
  if (kind === 'inconclusive')
    return `${sentence(name, other, { verdict: kind, ratio: openSpan(judged) })} in ${all}`;
  const words = wordsFor(judged);
  const claim = kind === 'same' ? 'is as fast as' : `is ${kind} than`;
  if (rest.length === 0) return `${name} ${claim} ${other} in ${all}`;
  const others = rest.map(([one, n]) => `${words[one]} in ${grouped(n)}`);
  return `${name} ${claim} ${other} in ${grouped(count)} of ${whole}, ${rest.length === 1 ? 'and ' : ''}${listed(others)}`;
}
