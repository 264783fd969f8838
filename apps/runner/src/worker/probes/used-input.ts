// Finds a call that uses up its input, as a sort in place or a drained queue does, so that the timed
// calls do other work than the first. A cache also changes state on the first call, but it adds to
// what the set-up made, where these overwrite or remove it. Before the timing this only takes
// copies. The experiments come after it.

import { types } from 'node:util';
import type { Work } from '@twinbench/kernel';
import { PROBES } from '../../method/tuning.js';
import type { Inspection } from '../../model/protocol.js';
import { timeGuarded } from './guarded.js';
import { areSame, type Contents, contentsOf, type List, refill, stateOf } from './reachable.js';
import { resultDwindles, weightOf } from './result-weight.js';

export type FindUsedInput = () => Promise<Inspection['usedInput']>;

/** A list's contents before the first call, after it, and after the last. */
interface Change {
  list: List;
  before: Contents;
  after: Contents;
}
type Settled = Change & { last: Contents };

/** To be called before the first call. What it gives is called after that, with the result. */
export function watchInput(work: Work): (returned: unknown) => FindUsedInput {
  const { lists } = stateOf([work.run, work.beforeEach]);
  const startedAt = performance.now();
  return (returned) => {
    const limitMs = PROBES.limitMs + PROBES.patience * (performance.now() - startedAt);
    const changes = [...lists]
      .map(([list, before]) => ({ list, before, after: contentsOf(list) }))
      .filter(losesData);
    lists.clear();
    const weight = weightOf(returned);
    return async () => {
      try {
        if (await resultDwindles(work, weight)) return 'result';
        return await replay(work, changes, limitMs);
      } catch {
        // An experiment that the call cannot bear shows nothing.
        return undefined;
      }
    };
  };
}

/** A blank buffer or a memo's table holds one value throughout. Input holds several. */
function losesData({ list, before, after }: Change): boolean {
  if (after.length >= before.length && !('length' in list)) return false;
  if (areSame(before, after)) return false;
  const lost = new Set<unknown>();
  for (let at = 0; at < before.length && lost.size < 2; at++) {
    if (before[at] !== undefined && !Object.is(before[at], after[at])) lost.add(before[at]);
  }
  return lost.size > (after.length === 0 && !types.isTypedArray(list) ? 0 : 1);
}

async function replay(
  { run, beforeEach }: Work,
  changes: Change[],
  limitMs: number,
): Promise<Inspection['usedInput']> {
  if (changes.length === 0) return undefined;
  const call = async (): Promise<number> => {
    if (beforeEach) await timeGuarded(beforeEach, limitMs);
    return timeGuarded(run, limitMs);
  };
  const holds = (list: List, contents: Contents): boolean => areSame(contentsOf(list), contents);
  const all = changes.map((change) => ({ ...change, last: contentsOf(change.list) }));
  await call();
  // What still changes, as under a shuffle or a simulation, gives every call work to do.
  const settled = all.filter(
    ({ list, before, after, last }) =>
      holds(list, last) && (last.length < before.length || areSame(after, last)),
  );
  const putBack = (moment: 'before' | 'last'): void => {
    for (const one of settled) refill(one.list, one[moment]);
  };
  const callFrom = (moment: 'before' | 'last'): Promise<number> => {
    putBack(moment);
    return call();
  };
  if (settled.length === 0) return undefined;

  try {
    await callFrom('before');
    // Lazy initialisation does not happen twice.
    const repeated = settled.filter(({ list, after }) => holds(list, after));
    const suspect = repeated.find(hasShrunk) ?? repeated.find(isSorted) ?? repeated[0];
    if (!suspect) return undefined;
    // A cache may reorder itself too, but then takes as long as before.
    if (!hasShrunk(suspect) && !isSorted(suspect) && !(await timesDiffer(callFrom)))
      return undefined;
    putBack('last');
    if (await isRewritten(suspect, call)) return undefined;
    return hasShrunk(suspect) ? 'removed' : 'changed';
  } finally {
    putBack('last');
  }
}

function hasShrunk({ before, last }: Settled): boolean {
  return last.length < before.length;
}

/** The same items as before, now in order. */
function isSorted({ before, last }: Settled): boolean {
  const items = last as number[];
  if (typeof items[0] === 'object') return false;
  const ascending = (before as number[]).toSorted((a, b) => (a < b ? -1 : Number(a > b)));
  return [ascending, ascending.toReversed()].some((order) => areSame([...order], [...items]));
}

async function timesDiffer(
  callFrom: (moment: 'before' | 'last') => Promise<number>,
): Promise<boolean> {
  const least = { before: Number.POSITIVE_INFINITY, last: Number.POSITIVE_INFINITY };
  const { factor, minNs } = PROBES.otherWork;
  for (let round = 0; round < PROBES.rounds; round++) {
    for (const moment of ['before', 'last'] as const)
      least[moment] = Math.min(least[moment], await callFrom(moment));
    const [shorter, longer] = [
      Math.min(least.before, least.last),
      Math.max(least.before, least.last),
    ];
    if (round > 0 && longer < factor * shorter + minNs) return false;
    if (round > 0 && longer > PROBES.limitMs * 1e6) break;
  }
  return true;
}

/** Whether each call fills the list afresh, which makes it scratch space and not input. */
async function isRewritten(
  { list, before, last }: Settled,
  call: () => Promise<unknown>,
): Promise<boolean> {
  const items = last as unknown[];
  const at = Math.max(
    0,
    items.findIndex((item, index) => !Object.is(item, before[index])),
  );
  const other = items.findIndex((item) => !Object.is(item, items[at]));
  if ('length' in list && other >= 0) {
    (list as unknown[])[at] = items[other];
    await call();
    return areSame(contentsOf(list), last);
  }
  // With nothing in it to alter, see whether the call adds to it.
  if (types.isTypedArray(list)) return true;
  let adds = false;
  const adders = ['push', 'unshift', 'add', 'set'].filter((name) => name in list);
  for (const name of adders) {
    const add = Reflect.get(list, name);
    const value = (...added: unknown[]): unknown => {
      adds = true;
      return add.apply(list, added);
    };
    Object.defineProperty(list, name, { value, configurable: true });
  }
  await call().finally(() => adders.map((name) => Reflect.deleteProperty(list, name)));
  return adds;
}
