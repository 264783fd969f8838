import { formatDuration } from '@twinbench/timer';
import { MIN_NS_PER_CALL } from '../model/reliability.js';
import type { Ratio } from '../model/result.js';
import type { StoredMeasured, StoredVariant } from '../model/stored-result.js';

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P'];
// Past this, an interval's digits are noise from having two or three trials.
const WIDEST_SHOWN = 1_000;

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

/** The least time that a result can hold stands for none. */
export function formatTime(nsPerCall: number): string {
  return formatDuration(nsPerCall > MIN_NS_PER_CALL ? nsPerCall : 0);
}

export function formatChange(ratio: number): string {
  return `${ratio < 1 ? '-' : '+'}${Math.abs(100 * (ratio - 1)).toFixed(1)}%`;
}
