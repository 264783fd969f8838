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
  /** A side lacks a function that it has inlined, or names otherwise. */
  wasmNs?: number;
  nativeNs?: number;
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
const MAX_FUNCTIONS = 6;
// With less of its side's kernel, a function is only the entry of one that was inlined.
const MIN_PAIRED_SHARE = 0.003;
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
  const paired = pairFunctions(one.functions, other.functions)
    .filter(({ wasmNs = 0, nativeNs = 0 }) => Math.max(wasmNs, nativeNs) >= minNs)
    .slice(0, MAX_FUNCTIONS);
  return [
    part('kernel', 'kernelNs'),
    ...paired,
    part('crossing', 'crossingNs'),
    part('collection', 'gcNs'),
  ];
}

function pairFunctions(wasm: ProfiledFunction[], native: ProfiledFunction[]): GapRow[] {
  const all = [...wasm, ...native].filter(({ kernel }) => kernel);
  const totalNs = (some: ProfiledFunction[]): number =>
    some.reduce((total, one) => total + one.selfNsPerCall, 0);
  const timeOn = (side: ProfiledFunction[], group: ProfiledFunction[]): number | undefined => {
    const ns = totalNs(group.filter((one) => side.includes(one)));
    return ns > MIN_PAIRED_SHARE * totalNs(side.filter(({ kernel }) => kernel)) ? ns : undefined;
  };
  return groupBy(all, ({ name }) => bareName(name).replaceAll('_', '').toLowerCase())
    .sort((a, b) => totalNs(b) - totalNs(a))
    .map((group) => ({
      name: bareName(group[0].name),
      isFunction: true,
      wasmNs: timeOn(wasm, group),
      nativeNs: timeOn(native, group),
    }));
}

/** WASM's time less native's, if both have one. */
export function gapNsOf({ wasmNs, nativeNs }: GapRow): number | undefined {
  return wasmNs === undefined || nativeNs === undefined ? undefined : wasmNs - nativeNs;
}

function causeOf(rows: GapRow[], verdict: Verdict): TwinGap['cause'] {
  if (verdict !== 'slower' && verdict !== 'faster') return undefined;
  const gapNs = (row: GapRow): number => (verdict === 'slower' ? 1 : -1) * (gapNsOf(row) ?? 0);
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
