import type { Ratio } from '../../model/result.js';
import { formatFactor, isUnbounded } from '../figures.js';

export function amount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function listed(parts: string[]): string {
  return new Intl.ListFormat('en-GB').format(parts);
}

export function times(factor: number): string {
  return `${formatFactor(factor)}×`;
}

export function intervalWords(ratio: Ratio): string {
  return isUnbounded(ratio)
    ? 'unbounded'
    : `${formatFactor(ratio.low)} to ${formatFactor(ratio.high)}`;
}

const rounded = (value: number, figures: number): string =>
  Number(value.toPrecision(figures)).toLocaleString('en', { maximumFractionDigits: 6 });

/** A ratio of times as people say it, to go between the two names: `takes 12% longer than`. */
export function comparedTo(factor: number): string {
  if (factor >= 1.995) return `takes ${rounded(factor, 3)} times as long as`;
  if (factor >= 1) return `takes ${rounded(100 * (factor - 1), 2)}% longer than`;
  if (factor > 0.5) return `takes ${rounded(100 * (1 - factor), 2)}% less time than`;
  return `is ${rounded(1 / factor, 3)} times as fast as`;
}

/** In UTC, since a page is read in other places than it was made. Empty if there is no such date. */
export function dateWords(iso: string = ''): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return '';
  return `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

export function shortCommit({ sha, dirty }: { sha: string; dirty?: boolean }): string {
  return sha.slice(0, 8) + (dirty ? ' (modified)' : '');
}
