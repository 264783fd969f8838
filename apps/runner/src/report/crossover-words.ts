import type { Crossover } from '../findings/crossovers.js';
import { counted, grouped } from '../model/plural.js';

export const CROSSOVERS_TITLE = 'Where variants change places';

/** Makes users' text safe for one kind of report. */
type Quote = (text: string) => string;

const asItIs: Quote = (text) => text;

/** `native is faster than js from about 300 bytes, between 256 and 1,024.` */
export function crossoverSentence(crossover: Crossover, quote: Quote = asItIs): string {
  const clauses = crossover.crossings.map(({ becomes, from, to, about }, index) => {
    const what = index === 0 ? `${becomes} than ${quote(crossover.against)}` : becomes;
    return about === undefined
      ? `${what} at ${sizeWords(crossover, to, quote)}, but ${becomes === 'faster' ? 'slower' : 'faster'} at ${figure(from)}`
      : `${what} from about ${sizeWords(crossover, about, quote)}, between ${figure(from)} and ${figure(to)}`;
  });
  return `${quote(crossover.variant)} is ${clauses.join('; then ')}.`;
}

export function sizeWords({ param, unit }: Crossover, size: number, quote: Quote = asItIs): string {
  return unit ? counted(size, unit) : quote(`${param}=${figure(size)}`);
}

/** A parameter may be a tolerance of 1e-9, which grouping would round to 0. */
function figure(size: number): string {
  return Math.abs(size) < 1 ? `${size}` : grouped(size);
}
