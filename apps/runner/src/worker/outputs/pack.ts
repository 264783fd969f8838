// An output crosses to another process as a flat list of its objects. V8's serializer recurses, and
// so overflows the stack on a linked list of a few thousand nodes.

import { inspect, types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { MAX_OUTPUT_BYTES, type PackedOutput } from '../../model/protocol.js';
import { HIDDEN, hasParts, hiddenStateReader, standIn } from './comparable.js';

type Shell = Record<PropertyKey, unknown>;

interface Flat {
  /** Each object without the objects in it. The first is a list of the output alone. */
  shells: Shell[];
  /** In threes: a shell's index, a key in it, and the index of the shell that belongs there. */
  links: (number | string)[];
  /** In pairs: a shell's index, and a list of its hidden state alone. */
  hidden: [number, number][];
  /** These shells are lists of a set's items, or of a map's keys and values in turn. */
  collections: Map<number, 'map' | 'set'>;
}

export function pack(variant: string, value: unknown): PackedOutput {
  const packed = encode(variant, flatten(value), value);
  if (packed.data.length * 0.75 <= MAX_OUTPUT_BYTES) return packed;
  throw new RangeError(
    `Its output is over ${MAX_OUTPUT_BYTES / 2 ** 20} MiB, too large to compare. Add an \`output()\` that gives a checksum.`,
  );
}

export function unpack({ encoding, data }: PackedOutput): unknown {
  return encoding === 'clone' ? rebuild(deserialize(Buffer.from(data, 'base64'))) : data;
}

function encode(variant: string, flat: Flat, value: unknown): PackedOutput {
  try {
    return { variant, encoding: 'clone', data: serialize(flat).toString('base64') };
  } catch {
    // An error is cloned whole, and its cause may be anything.
    const unlimited = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true };
    return { variant, encoding: 'text', data: inspect(value, unlimited) };
  }
}

function flatten(output: unknown): Flat {
  const flat: Flat = { shells: [], links: [], hidden: [], collections: new Map() };
  const hiddenStateOf = hiddenStateReader();
  // A function's name says nothing of what it computes.
  const isFunction = typeof output === 'function';
  const waiting: object[] = [[isFunction ? Object.create(Function.prototype) : output]];
  const indices = new Map<unknown, number>();
  for (const [index, object] of waiting.entries()) {
    let source = object as Shell;
    if (types.isMap(object) || types.isSet(object)) {
      flat.collections.set(index, types.isMap(object) ? 'map' : 'set');
      source = (types.isMap(object) ? [...object].flat() : [...object]) as never;
    } else {
      const hidden = hiddenStateOf(object);
      if (hidden) flat.hidden.push([index, waiting.push([hidden]) - 1]);
    }
    const shell = (Array.isArray(source) ? new Array(source.length) : {}) as Shell;
    flat.shells.push(shell);
    for (const key of Object.keys(source)) {
      const field = source[key];
      if (!indices.has(field)) {
        const part = standIn(field);
        if (!hasParts(part)) {
          define(shell, key, part);
          continue;
        }
        indices.set(field, waiting.push(part) - 1);
      }
      define(shell, key, null);
      flat.links.push(index, key, indices.get(field) as number);
    }
  }
  return flat;
}

function rebuild({ shells, links, hidden, collections }: Flat): unknown {
  const objects = shells.map((shell, index): object => {
    const kind = collections.get(index);
    if (!kind) return shell;
    return kind === 'map' ? new Map() : new Set();
  });
  for (let at = 0; at < links.length; at += 3) {
    const [index, key, part] = links.slice(at, at + 3) as [number, string, number];
    define(shells[index] as Shell, key, objects[part]);
  }
  for (const [index, list] of hidden) {
    Object.defineProperty(objects[index], HIDDEN, { value: shells[list]?.[0] });
  }
  for (const index of collections.keys()) {
    const [collection, items] = [objects[index], shells[index] as unknown as unknown[]];
    if (collection instanceof Set) for (const item of items) collection.add(item);
    if (collection instanceof Map)
      for (let at = 0; at < items.length; at += 2) collection.set(items[at], items[at + 1]);
  }
  return shells[0]?.[0];
}

function define(shell: Shell, key: string, value: unknown): void {
  if (key !== '__proto__') shell[key] = value;
  else Object.defineProperty(shell, key, { value, enumerable: true, writable: true });
}
