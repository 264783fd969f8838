// What accounts for the difference between a kernel's WASM and native builds, from their profiles.

import { groupBy } from '../model/group-by.js';
import type { Verdict } from '../model/result.js';
import type { ProfiledFunction } from '../model/schema/profile.js';
import type { StoredCase, StoredMeasured } from '../model/stored-result.js';
import { bareName } from './function-names.js';

export interface GapRow {
  name: string;
  /** A function of the kernel, whose time is in the kernel's row too. */
  isFunction?: boolean;
  wasmNs: number;
  nativeNs: number;
}

export interface TwinGap {
  wasm: string;
  native: string;
  rows: GapRow[];
  /** Only if the timing found a difference: the row with the most of it. */
  cause?: { row: GapRow; share: number; slower: 'WASM' | 'native' };
}

// Smaller rows would bury the others.
const MIN_SHARE = 0.02;
// A function is named as the cause if it has this much of the kernel's part of the gap.
const FUNCTION_SHARE = 0.5;

export function twinGaps({ twins = [], variants }: StoredCase): TwinGap[] {
  const measured = variants.filter((one) => one.status === 'ok');
  return twins.flatMap(({ wasm, native, verdict }) => {
    const [one, other] = [wasm, native].map((name) => measured.find((each) => each.name === name));
    const rows = one && other && gapRows(one, other);
    return rows ? { wasm, native, rows, cause: causeOf(rows, verdict) } : [];
  });
}

function gapRows(wasm: StoredMeasured, native: StoredMeasured): GapRow[] | undefined {
  const [one, other] = [wasm.profile, native.profile];
  if (!one?.parts || !other?.parts) return undefined;
  const [wasmParts, nativeParts] = [one.parts, other.parts];
  const part = (name: string, key: keyof typeof wasmParts): GapRow => ({
    name,
    wasmNs: wasmParts[key],
    nativeNs: nativeParts[key],
  });
  const minNs = MIN_SHARE * Math.max(wasm.nsPerCall, native.nsPerCall);
  const paired = pairFunctions(one.functions, other.functions).filter(
    ({ wasmNs, nativeNs }) => Math.max(wasmNs, nativeNs) >= minNs,
  );
  return [
    part('kernel', 'kernelNs'),
    ...paired,
    part('crossing', 'crossingNs'),
    part('collection', 'gcNs'),
  ];
}

/** One that only a side has was inlined on the other, or is named otherwise, so says nothing alone. */
function pairFunctions(wasm: ProfiledFunction[], native: ProfiledFunction[]): GapRow[] {
  const all = [...wasm, ...native].filter(({ kernel }) => kernel);
  const timeOn = (side: ProfiledFunction[], group: ProfiledFunction[]): number =>
    group.reduce((total, one) => total + (side.includes(one) ? one.selfNsPerCall : 0), 0);
  return groupBy(all, ({ name }) => bareName(name).replaceAll('_', '').toLowerCase())
    .map((group) => ({
      name: bareName(group[0].name),
      isFunction: true,
      wasmNs: timeOn(wasm, group),
      nativeNs: timeOn(native, group),
    }))
    .filter(({ wasmNs, nativeNs }) => wasmNs > 0 && nativeNs > 0)
    .sort((a, b) => Math.abs(b.wasmNs - b.nativeNs) - Math.abs(a.wasmNs - a.nativeNs));
}

function causeOf(rows: GapRow[], verdict: Verdict): TwinGap['cause'] {
  if (verdict !== 'slower' && verdict !== 'faster') return undefined;
  const gapNs = ({ wasmNs, nativeNs }: GapRow): number =>
    verdict === 'slower' ? wasmNs - nativeNs : nativeNs - wasmNs;
  const ranked = rows.toSorted((a, b) => gapNs(b) - gapNs(a));
  const parts = ranked.filter(({ isFunction }) => !isFunction);
  const wholeNs = parts.reduce((total, row) => total + gapNs(row), 0);
  const [part, inKernel] = [parts[0] as GapRow, ranked.find(({ isFunction }) => isFunction)];
  if (wholeNs <= 0) return undefined;
  const row =
    part.name === 'kernel' && inKernel && gapNs(inKernel) >= FUNCTION_SHARE * gapNs(part)
      ? inKernel
      : part;
  return { row, share: gapNs(row) / wholeNs, slower: verdict === 'slower' ? 'WASM' : 'native' };
}
