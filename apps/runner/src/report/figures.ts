import { formatDuration } from '@twinbench/timer';
import type { Twins } from '../findings/twins.js';
import { counted } from '../model/plural.js';
import { MIN_NS_PER_CALL } from '../model/reliability.js';
import type { Ratio } from '../model/result.js';
import type { StoredCase, StoredMeasured, StoredVariant } from '../model/stored-result.js';
import { reachPercent, roundedUp } from '../model/what-is-known.js';

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P'];
// Past this, an interval's digits are noise from having two or three trials.
const WIDEST_SHOWN = 1_000;
// A wider interval is too lopsided about its estimate for one ± figure.
const WIDEST_WITH_MARGIN = 2;

/** Three figures and a decimal prefix: `1.25 GB/s`. */
export function formatScaled(value: number, unit: string): string {
  const rounded = Number(value.toPrecision(3));
  const step = Math.min(PREFIXES.length - 1, Math.max(0, Math.floor(Math.log10(rounded) / 3)));
  const scaled = rounded / 1_000 ** step;
  const digits = step === 0 && Number.isInteger(scaled) ? `${scaled}` : scaled.toPrecision(3);
  return `${digits} ${PREFIXES[step]}${unit}`;
}

export function formatThroughput({
  nsPerCall,
  bytes,
  items,
}: Pick<StoredMeasured, 'nsPerCall' | 'bytes' | 'items'>): string {
  const callsPerSecond = 1e9 / nsPerCall;
  if (bytes !== undefined) return formatScaled(bytes * callsPerSecond, 'B/s');
  return formatScaled((items ?? 1) * callsPerSecond, '/s');
}

export function formatShare(share: number | undefined): string {
  if (share === undefined) return '';
  return share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
}

export function formatBytesPerItem(variant: StoredVariant): string {
  if (variant.status !== 'ok' || variant.memoryBytes === undefined || variant.items === 0)
    return '';
  return formatScaled(variant.memoryBytes / (variant.items ?? 1), '').replace(' ', '');
}

/** Near 1, a tenth of a percent matters; elsewhere three figures do. */
export function formatFactor(value: number): string {
  if (value >= 99.95) return Math.round(value).toString();
  if (value >= 0.1 && value < 2) return value.toFixed(3);
  return value.toPrecision(value < 0.01 ? 2 : 3);
}

export function isUnbounded({ low, high }: Ratio): boolean {
  return high / low > WIDEST_SHOWN;
}

export function formatInterval(ratio: Ratio): string {
  return isUnbounded(ratio)
    ? '[unbounded]'
    : `[${formatFactor(ratio.low)}, ${formatFactor(ratio.high)}]`;
}

/** A result raises a time that could not be told from zero to this least value. */
export function isTooShort(nsPerCall: number): boolean {
  return nsPerCall <= MIN_NS_PER_CALL;
}

export function formatTime(nsPerCall: number): string {
  return formatDuration(isTooShort(nsPerCall) ? 0 : nsPerCall);
}

export function formatChange(ratio: number): string {
  return `${ratio < 1 ? '-' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(1)}%`;
}

/** How far a change may be off, in points. It is the interval's longer side, rounded up. */
export function formatMargin(ratio: Ratio): string {
  if (ratio.high / ratio.low > WIDEST_WITH_MARGIN) return '';
  const points = roundedUp(reachPercent(ratio, ratio.estimate));
  return `±${points < 5 ? points.toFixed(1) : points}%`;
}

/** A comparison with the baseline has its interval in the case's table, and is not given another. */
export function formatTwinInterval({ ratio, repeats, wasm }: Twins): string {
  if (repeats === undefined) return formatInterval(ratio);
  return repeats === wasm ? 'as above' : 'above, inverted';
}

/** A variant that settles early has fewer trials than the others: `7 to 28 trials`. */
export function formatTrials(counts: number[]): string {
  const [fewest, most] = [Math.min(...counts), Math.max(0, ...counts)];
  if (most === 0) return '';
  return `${fewest < most ? `${fewest} to ` : ''}${counted(most, 'trial')}`;
}

/** A check may have a threshold for each suite. */
export function formatThresholds(cases: StoredCase[], usualPercent: number): string {
  const all = cases.map(({ check }) => check?.thresholdPercent ?? usualPercent);
  const [low = usualPercent, high = low] = [all.sort((a, b) => a - b)[0], all.at(-1)];
  return low === high ? `${low}%` : `${low}% to ${high}% by suite`;
}
