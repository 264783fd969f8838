// Deep equality for unpacked outputs. Unlike Node's, it does not recurse, it takes bytes as bytes
// whatever holds them, and it says where and by how much two values differ.

import { isDeepStrictEqual, types } from 'node:util';
import { OUTPUTS } from '../../method/tuning.js';
import { HIDDEN, type Hidden, hasParts } from './comparable.js';

export interface Pair {
  a: unknown;
  b: unknown;
  step: string;
  parent?: Pair;
  /** In private state, where a difference proves nothing: it may be a cache, an id or spare room. */
  isPrivate?: boolean;
}

export interface Comparison {
  /** The first place at which they differ. */
  difference?: Pair;
  /** The largest relative error, as far as rounding could explain it. Infinite if it is no number's. */
  error?: number;
  /** The first place at which their private state differs. */
  privateDifference?: Pair;
  /** A place whose private state could not be compared. */
  unknown?: Pair;
}

type Fields = Record<string | symbol, unknown>;

export function compare(a: unknown, b: unknown, tolerance?: number): Comparison {
  const found: Comparison = {};
  const waiting: Pair[] = [{ a, b, step: 'output' }];
  const met = new Map<unknown, Set<unknown>>();
  const isSettled = (): boolean => (found.error ?? 0) > OUTPUTS.maxRoundingError;

  const differ = (pair: Pair, error = Number.POSITIVE_INFINITY): void => {
    if (tolerance !== undefined && error <= tolerance) return;
    if (pair.isPrivate) {
      found.privateDifference ??= pair;
      return;
    }
    found.difference ??= pair;
    found.error = Math.max(found.error ?? 0, error);
  };

  function visit(pair: Pair): void {
    const [left, right] = [asBytes(pair.a), asBytes(pair.b)];
    const part = (step: string, a: unknown, b: unknown, isPrivate = pair.isPrivate): Pair => ({
      a,
      b,
      step,
      parent: pair,
      isPrivate,
    });
    const isList = Array.isArray(left) || types.isTypedArray(left);
    if (!isList && !hasParts(left)) {
      if (!isDeepStrictEqual(left, right)) differ(pair, relativeError(left, right, 0));
      return;
    }
    if (shapeOf(left) !== shapeOf(right)) {
      differ(pair);
      return;
    }
    if (met.get(left)?.has(right)) return;
    met.set(left, (met.get(left) ?? new Set()).add(right));

    const scale = isList ? largest(left as unknown[]) : 0;
    const descend = (key: unknown, a: unknown, b: unknown): void => {
      if (Object.is(a, b) || isSettled()) return;
      const next = part(/^\d+$/.test(`${key}`) ? `[${key}]` : `.${key}`, a, b);
      if (typeof a === 'number') differ(next, relativeError(a, b, scale));
      else waiting.push(next);
    };
    if (types.isTypedArray(left)) {
      if (isDeepStrictEqual(left, right)) return;
      for (const key of left.keys()) descend(key, left[key], (right as typeof left)[key]);
    } else if (types.isMap(left) || types.isSet(left)) {
      const partners = pairEntries(left, right as typeof left);
      for (const [key, a, b] of partners) descend(key, a, b);
    } else {
      const [ours, theirs] = [left as Fields, right as Fields];
      if (haveSameKeys(ours, theirs))
        for (const key of Object.keys(ours)) descend(key, ours[key], theirs[key]);
      else differ(pair);
      const [a, b] = [ours[HIDDEN], theirs[HIDDEN]] as (Hidden | undefined)[];
      if (typeof a === 'object' && typeof b === 'object' && haveSameKeys(a, b))
        waiting.push(part('', a, b, true));
      else if (a ?? b) found.unknown ??= pair;
    }
  }

  for (const pair of waiting) {
    visit(pair);
    if (isSettled()) break;
  }
  return found;
}

export function pathOf(pair: Pair): string[] {
  const steps: string[] = [];
  for (let at: Pair | undefined = pair; at; at = at.parent) steps.push(at.step);
  return steps.reverse();
}

function asBytes(value: unknown): unknown {
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  if (types.isUint8Array(value) || types.isUint8ClampedArray(value) || types.isDataView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value;
}

function shapeOf(value: unknown): string {
  const kind = Object.prototype.toString.call(value);
  if (Array.isArray(value) || types.isTypedArray(value)) return kind + value.length;
  return types.isMap(value) || types.isSet(value) ? kind + value.size : kind;
}

function haveSameKeys(a: object, b: object): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key));
}

/** Order does not count, so entries pair by their keys. Keys that are objects pair with their equals. */
function pairEntries<Both extends Map<unknown, unknown> | Set<unknown>>(
  left: Both,
  right: Both,
): [label: unknown, a: unknown, b: unknown][] {
  const [ours, theirs] = [new Map(left.entries()), new Map(right.entries())];
  const unpaired = [...theirs].filter(([key]) => !ours.has(key));
  return [...ours].map(([key, value], index) => {
    if (theirs.has(key)) return [key, value, theirs.get(key)];
    const isEqual = (entry: unknown): boolean => mayBeEqual([key, value], entry);
    const at = typeof key === 'object' ? unpaired.findIndex(isEqual) : 0;
    const [entry] = unpaired.splice(Math.max(0, at), 1);
    return types.isSet(left) ? [index, key, entry?.[0]] : [index, [key, value], entry];
  });
}

function mayBeEqual(a: unknown, b: unknown): boolean {
  try {
    return isDeepStrictEqual(a, b);
  } catch {
    // Too deep to tell, so they pair in order.
    return true;
  }
}

function largest(list: Iterable<unknown>): number {
  let most = 0;
  for (const item of list)
    if (typeof item === 'number' && Math.abs(item) > most) most = Math.abs(item);
  return most;
}

/**
 * Cancellation leaves an error that is large beside a result near zero. So such a result is held
 * against the `scale` of its list, up to 1, and against 1 if the other is exactly zero.
 */
function relativeError(a: unknown, b: unknown, scale: number): number {
  if (typeof a !== 'number' || typeof b !== 'number') return Number.POSITIVE_INFINITY;
  const floor = a === 0 || b === 0 ? 1 : Math.min(1, scale);
  const error = Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b), floor);
  return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
}
