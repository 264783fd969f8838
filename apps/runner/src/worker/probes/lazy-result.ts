// A result that does its work only when it is read: an iterator, a sequence or a stream.

import { types } from 'node:util';
import type { Work } from '@twinbench/kernel';
import { OUTPUTS, PROBES } from '../../method/tuning.js';
import type { Inspection } from '../../model/protocol.js';
import { timeGuarded } from './guarded.js';
import { fieldsOf, isList } from './reachable.js';

type Sequence = Iterable<unknown> | AsyncIterable<unknown>;

/** The result itself or one of its fields, if that may be lazy. */
export function sequenceIn(result: unknown): Sequence | undefined {
  if (typeof result !== 'object' || !result || isList(result)) return undefined;
  const isRecord = Object.getPrototypeOf(result) === Object.prototype;
  return [result, ...(isRecord ? fieldsOf(result) : [])].find(mayBeLazy);
}

/** A collection knows its size. A lazy one does not, or else holds the function that it will apply. */
function mayBeLazy(value: unknown): value is Sequence {
  if (typeof value !== 'object' || !value || isList(value)) return false;
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value)) return false;
  if ('next' in value && typeof value.next === 'function') return true;
  const holdsFunction = Reflect.ownKeys(value).some(
    (key) => typeof Object.getOwnPropertyDescriptor(value, key)?.value === 'function',
  );
  return holdsFunction || !('size' in value || 'length' in value);
}

/** What it takes to read a result that is made afresh by each call. */
export async function readResult({ run, beforeEach }: Work): Promise<Inspection['unread']> {
  const next = async (): Promise<Sequence | undefined> => {
    await beforeEach?.();
    return sequenceIn(await run());
  };
  const [first, second] = [await next(), await next()];
  if (!first || !second || first === second) return undefined;
  if (types.isGeneratorObject(first)) return 'generator';
  try {
    const [one, other] = [await read(first), await read(second)];
    return one.ns < other.ns ? one : other;
  } catch {
    return undefined;
  }
}

async function read(sequence: Sequence): Promise<{ items: number; ns: number }> {
  let items = 0;
  const endsAt = performance.now() + PROBES.limitMs;
  const isEnough = (): boolean =>
    ++items === OUTPUTS.maxItems ||
    (Number.isInteger(Math.log2(items)) && performance.now() > endsAt);
  const readAll =
    Symbol.iterator in sequence
      ? (): void => {
          for (const _ of sequence) if (isEnough()) break;
        }
      : async (): Promise<void> => {
          for await (const _ of sequence) if (isEnough()) break;
        };
  const ns = await timeGuarded(readAll, PROBES.patience * PROBES.limitMs);
  return { items, ns };
}
