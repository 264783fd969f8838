import type { Ratio, Verdict } from '../../model/result.js';
import { isUnbounded } from '../figures.js';
import { amount, comparedTo, listed } from './phrases.js';

const VERDICT_WORDS: Record<Verdict, string> = {
  slower: 'slower',
  faster: 'faster',
  same: 'the same',
  inconclusive: 'inconclusive',
};

export function sentence(
  name: string,
  other: string,
  { verdict, ratio }: { verdict: Verdict; ratio?: Ratio },
): string {
  if (verdict === 'same') return `${name} is as fast as ${other}`;
  if (verdict !== 'inconclusive' && ratio) return `${name} ${comparedTo(ratio.estimate)} ${other}`;
  return ratio && isUnbounded(ratio)
    ? `There were too few trials to compare ${name} with ${other}`
    : `It is unclear how ${name} compares with ${other}`;
}

function tally(judged: { verdict: Verdict }[]): [Verdict, number][] {
  return (Object.keys(VERDICT_WORDS) as Verdict[])
    .map((kind): [Verdict, number] => [kind, judged.filter((one) => one.verdict === kind).length])
    .filter(([, count]) => count > 0);
}

export function counts(judged: { verdict: Verdict }[]): string {
  return listed(
    tally(judged).map(([kind, count]) => `${count.toLocaleString('en')} ${VERDICT_WORDS[kind]}`),
  );
}

/** `a is slower than b in 3 of 4 cases, and the same in 1`. */
export function tallied(
  name: string,
  other: string,
  judged: { verdict: Verdict }[],
  noun: string,
): string {
  const [[kind, count], ...rest] = tally(judged) as [[Verdict, number], ...[Verdict, number][]];
  const whole = amount(judged.length, noun);
  const all = count === 2 ? `both ${noun}s` : `all ${whole}`;
  if (kind === 'inconclusive') return `It is unclear how ${name} compares with ${other}, in ${all}`;
  const claim = kind === 'same' ? 'is as fast as' : `is ${kind} than`;
  if (rest.length === 0) return `${name} ${claim} ${other} in ${all}`;
  const others = rest.map(([one, n]) => `${VERDICT_WORDS[one]} in ${n.toLocaleString('en')}`);
  return `${name} ${claim} ${other} in ${count.toLocaleString('en')} of ${whole}, ${rest.length === 1 ? 'and ' : ''}${listed(others)}`;
}
