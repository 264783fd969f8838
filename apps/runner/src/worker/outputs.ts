import { inspect, isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { Params, Suite } from '@twinbench/kernel';
import { MAX_OUTPUT_BYTES, type Mismatch, type PackedOutput } from '../model/protocol.js';
import { comparable } from './comparable.js';

const MAX_SHOWN_LENGTH = 200;

export function pack(variant: string, value: unknown): PackedOutput {
  const packed = encode(variant, comparable(value));
  if (packed.data.length * 0.75 <= MAX_OUTPUT_BYTES) return packed;
  throw new RangeError(
    `Its output is over ${MAX_OUTPUT_BYTES / 2 ** 20} MiB, too large to compare. Add an \`output()\` that gives a checksum.`,
  );
}

function encode(variant: string, value: unknown): PackedOutput {
  try {
    return { variant, encoding: 'clone', data: serialize(value).toString('base64') };
  } catch {
    // Functions and symbols cannot cross to another process, but their description can.
    const unlimited = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true };
    return { variant, encoding: 'text', data: inspect(value, unlimited) };
  }
}

function unpack({ encoding, data }: PackedOutput): unknown {
  return encoding === 'clone' ? deserialize(Buffer.from(data, 'base64')) : data;
}

/** Says how an output differs from what the suite expects, or else from the reference variant's. */
export async function findMismatch(
  suite: Suite,
  params: Params,
  output: PackedOutput,
  reference: PackedOutput | undefined,
): Promise<Mismatch | undefined> {
  const equal = typeof suite.verify === 'function' ? suite.verify : isDeepStrictEqual;
  // Every value takes the same trip, so that none keeps a prototype that another has lost.
  const actual = unpack(output);
  if (suite.expect) {
    const expected = unpack(pack('expect', await suite.expect(params)));
    if (!(await equal(expected, actual))) {
      return {
        against: 'expect',
        message: contrast(output.variant, actual, 'the suite expects', expected),
      };
    }
  }
  if (!reference) return undefined;
  const other = unpack(reference);
  if (await equal(other, actual)) return undefined;
  const message = contrast(output.variant, actual, `"${reference.variant}" returned`, other);
  return { against: 'reference', message };
}

function contrast(variant: string, actual: unknown, source: string, other: unknown): string {
  const sentence = `"${variant}" returned ${show(actual)}, but ${source} ${show(other)}.`;
  if (show(actual) !== show(other)) return sentence;
  const { path, a, b } = firstDifference(actual, other, 'output', new Set());
  return `${sentence}\nThey differ at ${path}: ${show(a)} against ${show(b)}.`;
}

function show(value: unknown): string {
  const text = inspect(value, { breakLength: Infinity, compact: true, maxArrayLength: 8 });
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

interface Difference {
  path: string;
  a: unknown;
  b: unknown;
}

/** For values so large that their short forms look alike. */
function firstDifference(a: unknown, b: unknown, path: string, seen: Set<unknown>): Difference {
  if (typeof a === 'string' && typeof b === 'string') {
    let index = 0;
    while (index < a.length && a[index] === b[index]) index++;
    const [restA, restB] = [a.slice(index, index + 40), b.slice(index, index + 40)];
    return { path: `${path}.slice(${index})`, a: restA, b: restB };
  }
  if (a instanceof Object && b instanceof Object && !seen.has(a)) {
    seen.add(a);
    const [left, right] = [indexable(a), indexable(b)];
    const keys = ArrayBuffer.isView(left)
      ? (left as unknown as Uint8Array).keys()
      : Object.keys({ ...left, ...right });
    for (const key of keys) {
      if (isDeepStrictEqual(left[key], right[key])) continue;
      const step = /^\d+$/.test(`${key}`) ? `[${key}]` : `.${key}`;
      return firstDifference(left[key], right[key], path + step, seen);
    }
  }
  return { path, a, b };
}

function indexable(value: object): Record<string | number, unknown> {
  if (value instanceof ArrayBuffer) return new Uint8Array(value) as never;
  return (value instanceof Map || value instanceof Set ? [...value] : value) as never;
}
