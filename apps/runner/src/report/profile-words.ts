// What a profile says, in the same words everywhere. `quote` marks the parts that are users' text.

import { formatDuration } from '@twinbench/timer';
import { briefLabel } from '../findings/function-names.js';
import { type GapRow, gapNsOf, type TwinGap } from '../findings/twin-gap.js';
import { counted } from '../model/plural.js';
import type { Profile } from '../model/schema/profile.js';
import { formatShare } from './figures.js';

type Quote = (text: string) => string;

const asItIs: Quote = (text) => text;

export const KIND_WORDS = { js: 'JS', wasm: 'WASM', native: 'native', gc: 'GC' } as const;

function shareOf(share: number, whole: string): string {
  return `${share >= 0.995 ? 'all' : formatShare(share)} of the ${whole}`;
}

export function signedDuration(ns: number): string {
  return `${ns < 0 ? '-' : '+'}${formatDuration(Math.abs(ns))}`;
}

/** `validate, lib.ts:12: +38 µs a call, 91% of the slowdown` */
export function growthLines({ grew }: Profile, quote: Quote = asItIs): string[] {
  if (grew?.length === 0) return ['No one function grew by more than the noise of sampling.'];
  return (grew ?? []).map((one) => {
    const under = one.under ? `, called from ${quote(briefLabel(one.under))}` : '';
    const added = `${signedDuration(one.addedNsPerCall)} a call`;
    return `${quote(briefLabel(one))}${under}: ${added}, ${shareOf(one.share, 'slowdown')}`;
  });
}

export function deoptimisationLines(
  { deoptimisations = [] }: Profile,
  quote: Quote = asItIs,
): string[] {
  return deoptimisations.map(
    (one) =>
      `${quote(briefLabel(one))} was deoptimised ${counted(one.count, 'time')} after the warm-up: ${quote(one.reason)}.`,
  );
}

export function gapLine({ cause }: TwinGap, quote: Quote = asItIs): string | undefined {
  if (!cause) return undefined;
  const { row, share, slower } = cause;
  const where = row.isFunction
    ? quote(row.name)
    : row.name === 'collection'
      ? row.name
      : `the ${row.name}`;
  const ns = formatDuration(Math.abs(gapNsOf(row) ?? 0));
  return `${slower === 'WASM' ? slower : 'Native'} loses ${ns} a call in ${where}, ${shareOf(share, 'gap')}.`;
}

/** WASM's time, native's, and the difference. */
export function gapCells(row: GapRow): string[] {
  const gapNs = gapNsOf(row);
  const times = [row.wasmNs, row.nativeNs].map((ns) =>
    ns === undefined ? '-' : formatDuration(ns),
  );
  return [...times, gapNs ? signedDuration(gapNs) : ''];
}
