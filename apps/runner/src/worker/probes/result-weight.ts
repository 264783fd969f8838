// Input that cannot be copied and put back, such as an iterator or a chain of nodes, shows that it
// is used up in the result: the first call gave something, and the later ones give next to nothing.

import { types } from 'node:util';
import type { Work } from '@twinbench/kernel';
import { PROBES, REACH } from '../../method/tuning.js';
import { areSame, contentsOf, isList, type State, sizeOf, stateOf } from './reachable.js';

/** How many values in a result are more than zero, `false`, empty or an infinite starting value. */
export function weightOf(result: unknown): number {
  let weight = 0;
  const waiting = [result];
  const seen = new Set<unknown>();
  for (const value of waiting) {
    if (typeof value !== 'object' || !value || types.isProxy(value)) {
      if (value && (typeof value !== 'number' || Number.isFinite(value))) weight++;
    } else if (isList(value) && (types.isTypedArray(value) || sizeOf(value) > REACH.partsOfEach)) {
      weight += sizeOf(value);
    } else if (!seen.has(value) && waiting.length < REACH.objects) {
      seen.add(value);
      if (isList(value)) waiting.push(...contentsOf(value));
      else waiting.push(...publicValues(value));
    }
  }
  return weight;
}

/** An iterator's `done` is no part of what it gives. */
function publicValues(value: object): unknown[] {
  const keys = Object.keys(value).filter((key) => key !== 'done');
  return keys
    .slice(0, REACH.partsOfEach)
    .map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
}

export async function resultDwindles(
  { run, beforeEach }: Work,
  firstWeight: number,
): Promise<boolean> {
  if (firstWeight === 0) return false;
  const isLight = async (): Promise<boolean> => {
    await beforeEach?.();
    return PROBES.otherWork.factor * weightOf(await run()) < firstWeight;
  };
  if (!(await isLight())) return false;

  // A call that steps through inputs, or draws them, may just have come to a run of misses.
  const earlier = stateOf([run]);
  const { random } = Math;
  let draws = false;
  Math.random = (): number => {
    draws = true;
    return random();
  };
  try {
    if (!(await isLight()) || draws || !isUnchanged(earlier, stateOf([run]))) return false;
    const endsAt = performance.now() + PROBES.limitMs;
    for (let call = 0; call < PROBES.lightResults && performance.now() < endsAt; call++) {
      if (!(await isLight())) return false;
    }
    return !draws;
  } finally {
    Math.random = random;
  }
}

function isUnchanged(earlier: State, later: State): boolean {
  const [before, after] = [[...earlier.lists.values()], [...later.lists.values()]];
  // A reset or the call may make its objects afresh, so only what they hold counts.
  const plain = ({ cells }: State): unknown[] => cells.filter((cell) => typeof cell !== 'object');
  return (
    areSame(plain(earlier), plain(later)) &&
    before.every((contents, at) => areSame(contents, after[at] ?? []))
  );
}
