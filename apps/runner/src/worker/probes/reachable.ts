// The state that a function can reach: through its closure, and on through fields and lists. This
// runs before the timing, so it calls no getter, and reads a list only to copy it with a built-in.
// An indexed read that V8 had optimised could change how the list itself is stored.

import { isDeepStrictEqual, types } from 'node:util';
import { REACH } from '../../method/tuning.js';
import { closureOf, isWasmMemory, privateFieldsOf } from './internals.js';

export type List = unknown[] | NodeJS.TypedArray | Set<unknown> | Map<unknown, unknown>;

/** A copy of a list's items, or of a map's keys and values in turn. */
export type Contents = unknown[] | NodeJS.TypedArray;

export interface State {
  lists: Map<List, Contents>;
  /** The value of every variable and field. */
  cells: unknown[];
}

const WASM_PAGE_BYTES = 65_536;

export function stateOf(roots: unknown[]): State {
  const state: State = { lists: new Map(), cells: [] };
  const seen = new Set<unknown>(roots);
  let { functions, items } = REACH;
  const meet = (value: unknown): void => {
    const isObject = typeof value === 'object' || typeof value === 'function';
    if (isObject && seen.size < REACH.objects && value !== globalThis) seen.add(value);
  };
  for (const value of seen) {
    if (!value || types.isProxy(value)) continue;
    if (isList(value)) {
      if (sizeOf(value) > items || isWholeHeap(value)) continue;
      items -= sizeOf(value);
      const contents = contentsOf(value);
      state.lists.set(value, contents);
      if (Array.isArray(contents)) contents.slice(0, REACH.partsOfEach).forEach(meet);
      continue;
    }
    if (typeof value === 'function' && functions-- <= 0) continue;
    const isFunction = typeof value === 'function';
    for (const cell of isFunction ? closureOf(value).values() : fieldsOf(value as object)) {
      state.cells.push(cell);
      if (isFunction || typeof cell !== 'function') meet(cell);
    }
  }
  return state;
}

/** Its own data fields, private ones too. */
export function fieldsOf(value: object): unknown[] {
  const keys = Object.keys(value).slice(0, REACH.partsOfEach);
  return [
    ...keys.map((key) => Object.getOwnPropertyDescriptor(value, key)?.value),
    ...privateFieldsOf(value).values(),
  ];
}

export function isList(value: unknown): value is List {
  return (
    Array.isArray(value) || types.isTypedArray(value) || types.isSet(value) || types.isMap(value)
  );
}

export function sizeOf(list: List): number {
  return 'length' in list ? list.length : list.size;
}

/** All of a WASM module's memory, in which its allocator's records look like any other data. */
function isWholeHeap(list: List): boolean {
  if (!types.isTypedArray(list) || list.byteLength !== list.buffer.byteLength) return false;
  return list.byteLength % WASM_PAGE_BYTES === 0 && isWasmMemory(list.buffer);
}

export function contentsOf(list: List): Contents {
  // A detached view cannot be sliced, and a Buffer's own `slice` does not copy.
  if (types.isTypedArray(list)) return list.length > 0 ? Uint8Array.prototype.slice.call(list) : [];
  if (!types.isMap(list))
    return Array.from(types.isSet(list) ? Set.prototype.values.call(list) : list);
  const contents: unknown[] = [];
  Map.prototype.forEach.call(list, (value, key) => contents.push(key, value));
  return contents;
}

export function refill(list: List, contents: Contents): void {
  if (types.isTypedArray(list)) {
    if (list.length > 0) list.set(contents as never);
  } else if (Array.isArray(list)) {
    list.length = 0;
    for (const item of contents) list.push(item);
  } else {
    list.clear();
    if (list instanceof Set) for (const item of contents) list.add(item);
    else for (let at = 0; at < contents.length; at += 2) list.set(contents[at], contents[at + 1]);
  }
}

export function areSame(a: Contents, b: Contents): boolean {
  if (!Array.isArray(a)) return isDeepStrictEqual(a, b);
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}
