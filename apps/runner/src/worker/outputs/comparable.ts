// What stands for a value when outputs are compared. Structured clone turns an object whose state
// is private into `{}`, which would make any two URLs equal.

import { inspect, types } from 'node:util';
import { OUTPUTS } from '../../method/tuning.js';
import { mayHavePrivateFields, privateFieldsOf } from '../probes/internals.js';

/** The key of what a copy's original kept private: its fields, or its name if they cannot be read. */
export const HIDDEN: unique symbol = Symbol('hidden');

export type Hidden = Record<string, unknown> | string;

const CLONED_WHOLE = [
  ArrayBuffer.isView,
  types.isAnyArrayBuffer,
  types.isDate,
  types.isRegExp,
  types.isNativeError,
  types.isBoxedPrimitive,
];

/** Whether a value is copied and compared field by field. */
export function hasParts(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !CLONED_WHOLE.some((is) => is(value));
}

/** An object with no public fields is replaced by what it says of itself: its JSON, or its items. */
export function standIn(value: unknown): unknown {
  // These cannot cross to another process.
  if (typeof value === 'function' || typeof value === 'symbol') return inspect(value);
  if (types.isSharedArrayBuffer(value)) return new Uint8Array(value).slice().buffer;
  if (!hasParts(value) || Array.isArray(value) || types.isMap(value) || types.isSet(value))
    return value;
  if (Object.keys(value).length > 0) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (!(Symbol.iterator in value)) return value;
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) if (items.push(item) === OUTPUTS.maxItems) break;
  return items;
}

/** Gives a function that finds what an object keeps private, for the objects of one output. */
export function hiddenStateReader(): (value: object) => Hidden | undefined {
  let readsLeft = OUTPUTS.maxPrivateReads;
  return (value) => {
    const name: string = value.constructor?.name || 'object';
    if (mayHavePrivateFields(value)) {
      if (readsLeft-- <= 0) return name;
      const fields = privateFieldsOf(value);
      if (fields.size > 0) return Object.fromEntries(fields);
    }
    if (Array.isArray(value) || Object.keys(value).length > 0) return undefined;
    // A getter is not called, since it may throw.
    const unlisted = Reflect.ownKeys(value).map((key) => {
      const { get, value: held } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      return [String(key), get ?? held];
    });
    if (unlisted.length > 0) return Object.fromEntries(unlisted);
    return keepsStateElsewhere(value) ? name : undefined;
  };
}

/** In an addon or the engine, or in a `WeakMap`, which is what compilers turn private fields into. */
function keepsStateElsewhere(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return false;
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const isTelling = ([name, { get, value: method }]: (typeof members)[number]): boolean =>
    name !== 'constructor' &&
    typeof (get ?? method) === 'function' &&
    /\(this[,)]|\[native code\]/.test(`${get ?? method}`);
  return members.some(isTelling) || keepsStateElsewhere(prototype);
}
