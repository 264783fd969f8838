import { grouped } from '../../model/plural.js';
import type { Ratio } from '../../model/result.js';
import { formatChange, formatFactor, isUnbounded } from '../figures.js';

export function listed(parts: string[]): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}

export function times(factor: number): string {
  return `${formatFactor(factor)}×`;
}

export function intervalWords(ratio: Ratio): string {
  return isUnbounded(ratio)
    ? 'unbounded'
    : `${formatFactor(ratio.low)} to ${formatFactor(ratio.high)}`;
}

export function changeWords(ratio: Ratio): string {
  return isUnbounded(ratio)
    ? 'unbounded'
    : `${formatChange(ratio.low)} to ${formatChange(ratio.high)}`;
}

const rounded = (value: number, figures: number): string =>
  grouped(Number(value.toPrecision(figures)));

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
