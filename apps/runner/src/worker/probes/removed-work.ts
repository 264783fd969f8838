// Whether the optimiser removes work from a call that returns nothing. That a result is dropped
// proves nothing: most calls into the engine, an addon or a large function are made all the same.
// So two copies of the call are compiled, one of which stores the values that the other drops. If
// that one takes longer, the difference is work that the timed call did not do.

import { setFlagsFromString } from 'node:v8';
import type { Work } from '@twinbench/kernel';
import { BATCH, PROBES } from '../../method/tuning.js';
import { timeGuarded } from './guarded.js';
import { closureOf } from './internals.js';
import { KEEPERS, keepValues } from './keep-values.js';

const SIDES = ['dropping', 'keeping'] as const;
type Side = (typeof SIDES)[number];

interface Copy {
  call: () => unknown;
  loop(calls: number): unknown;
  /** Takes the values that the original's variables have now. */
  refresh(): void;
  optimize(): void;
}

/** Nothing may be timed in this process afterwards. */
export async function losesWork({ run, beforeEach, teardown }: Work): Promise<boolean> {
  setFlagsFromString('--allow-natives-syntax');
  try {
    await beforeEach?.();
    const result = run();
    await result;
    // A teardown may rely on the original's counters, which the copies do not advance.
    const copies = copiesOf(run, { mayCount: !teardown, isAwaited: result !== undefined });
    return copies !== undefined && (await keepingIsSlower(copies, beforeEach));
  } catch {
    return false;
  }
}

async function keepingIsSlower(
  copies: Record<Side, Copy>,
  beforeEach: Work['beforeEach'],
): Promise<boolean> {
  const limitNs = PROBES.limitMs * 1e6;
  let batch = 1;
  const time = async (side: Side): Promise<number> => {
    await beforeEach?.();
    copies[side].refresh();
    return timeGuarded(() => copies[side].loop(batch), PROBES.patience * PROBES.limitMs);
  };
  // Twice, since code that has just been optimised often meets something new and is discarded.
  for (let pass = 0; pass < 2; pass++) {
    const firstNs = await time('keeping');
    if (!beforeEach && firstNs < limitNs) while ((await time('keeping')) < BATCH.ns / 2) batch *= 2;
    await time('dropping');
    for (const side of SIDES) copies[side].optimize();
  }
  const { factor, minNsPerCall, minNs } = PROBES.removedWork;
  const times: Record<Side, number[]> = { dropping: [], keeping: [] };
  const exceeds = (droppingNs = 0): boolean =>
    Math.min(...times.keeping) > factor * droppingNs + Math.max(minNs, batch * minNsPerCall);
  for (let round = 0; round < PROBES.rounds; round++) {
    for (const side of SIDES) times[side].push(await time(side));
    // The first round holds the compilation.
    if (round < 2) continue;
    if (!exceeds(Math.min(...times.dropping))) return false;
    if (Math.min(...times.keeping) > limitNs) break;
  }
  // Not the very least, which may be a lucky call of one whose time varies.
  return exceeds(times.dropping.sort((a, b) => a - b)[Math.floor(times.dropping.length / 4)]);
}

/** The timed call's copies use copies of the functions that it calls, if those return nothing too. */
function copiesOf(
  target: object,
  timedCall?: { mayCount: boolean; isAwaited: boolean },
): Record<Side, Copy> | undefined {
  const variables = closureOf(target);
  const rewritten = keepValues(target, new Set(variables.keys()));
  // A copy assigns to variables of its own, so the original would be left with a stale handle.
  if (!rewritten || rewritten.assigns === 'results') return undefined;
  if (rewritten.assigns === 'counters' && !timedCall?.mayCount) return undefined;
  if (rewritten.returnsValue && !timedCall) return undefined;
  const callees = new Map<string, Record<Side, Copy>>();
  for (const [name, value] of timedCall ? variables : []) {
    // A copy has neither the original's prototype nor its fields.
    const isOnlyCalled = ![`new ${name}`, `${name}.`].some((use) =>
      rewritten.keeping.includes(use),
    );
    const copies = typeof value === 'function' && isOnlyCalled && copiesOf(value);
    if (copies) callees.set(name, copies);
  }
  if (!rewritten.dropsValues && callees.size === 0) return undefined;

  // What is called is a constant, as it mostly is in the original.
  const fixed = [...variables.keys()].filter((name) => typeof variables.get(name) === 'function');
  const others = [...variables.keys()].filter((name) => !fixed.includes(name));
  const [async, wait] = timedCall?.isAwaited ? ['async', 'await'] : ['', ''];
  const copy = (side: Side): Copy => {
    // The copy is compiled alone and at once: not into the loop, nor when a thread gets round to it.
    const made = new Function(
      '$fixed',
      `${KEEPERS}
      const [${fixed}] = $fixed;
      let [${others}] = [];
      const $call = ${rewritten[side]};
      const $loop = ${async} ($calls) => { while ($calls-- > 0) ${wait} $call(); };
      %NeverOptimizeFunction($loop);
      %PrepareFunctionForOptimization($call);
      return {
        call: $call,
        loop: $loop,
        assign($values) { [${others}] = $values; },
        optimize() {
          %FinalizeOptimization();
          %PrepareFunctionForOptimization($call);
          %OptimizeFunctionOnNextCall($call);
        },
      };`,
    )(fixed.map((name) => callees.get(name)?.[side].call ?? variables.get(name)));
    return {
      ...made,
      refresh() {
        const now = closureOf(target);
        made.assign(others.map((name) => now.get(name)));
        for (const callee of callees.values()) callee[side].refresh();
      },
      optimize() {
        for (const callee of callees.values()) callee[side].optimize();
        made.optimize();
      },
    };
  };
  return { dropping: copy('dropping'), keeping: copy('keeping') };
}
