import { threadUsage } from '@twinbench/host';
import { type CounterSet, openCounters } from '@twinbench/host/counters';
import { COUNTERS } from '../../method/tuning.js';
import type { Count, Tally } from '../../model/protocol.js';
import type { Timer } from '../loops.js';
import type { Slicer } from '../slicer.js';

/** Stands in the timed loops where the clock does, so that it counts just what is timed. */
export class CountingTimer implements Timer {
  readonly #counters: CounterSet;
  readonly #span: Float64Array;
  readonly #own: Float64Array;
  readonly #harness: Float64Array;

  constructor(counters: CounterSet) {
    this.#counters = counters;
    this.#span = new Float64Array(3 * counters.names.length);
    this.#own = this.#span.slice();
    this.#harness = this.#span.slice();
  }

  start(): void {
    this.#span.set(this.#counters.read());
  }

  stop(): void {
    const totals = this.#counters.read();
    for (let i = 0; i < totals.length; i++) {
      this.#span[i] = (totals[i] as number) - (this.#span[i] as number);
    }
    add(this.#own, this.#span, 1);
  }

  disown(isOverhead: boolean): void {
    add(this.#own, this.#span, -1);
    if (isOverhead) add(this.#harness, this.#span, 1);
  }

  /** Gives what was counted since it was last asked. */
  take(): Count {
    const { names, refused } = this.#counters;
    const totals = this.#counters.read();
    const count: Count = { counted: {}, missing: { ...refused } };
    for (const [index, name] of names.entries()) {
      const tally = (sums: Float64Array): Tally =>
        [...sums.subarray(3 * index, 3 * index + 3)] as Tally;
      // Some virtual machines and sandboxes offer a counter, and answer 0 for ever.
      if ((totals[3 * index] as number) > 0) {
        count.counted[name] = { own: tally(this.#own), harness: tally(this.#harness) };
      } else {
        count.missing[name] = 'this system offers the counter, but it never counted';
      }
    }
    this.#own.fill(0);
    this.#harness.fill(0);
    return count;
  }
}

function add(sums: Float64Array, span: Float64Array, sign: number): void {
  for (let i = 0; i < sums.length; i++) sums[i] = (sums[i] as number) + sign * (span[i] as number);
}

let timer: CountingTimer | undefined;

/** The first request only finds out which threads the variant uses, and counts nothing. */
export async function count(slicer: Slicer, calls: number, timesEachCall: boolean): Promise<Count> {
  if (timer) {
    const { loop, idleLoop } = slicer.loops;
    await loop(calls, timer);
    // A loop that times each call has an empty span beside each.
    if (!timesEachCall) {
      await idleLoop(calls, timer);
      timer.disown(true);
    }
  } else {
    const scope = (await usesOtherThreads(() => slicer.batch(calls))) ? 'process' : 'thread';
    timer = new CountingTimer(openCounters(scope));
  }
  return timer.take();
}

async function usesOtherThreads(action: () => Promise<void>): Promise<boolean> {
  const before = threadUsage();
  await action();
  const after = threadUsage();
  if (!before || !after) return true;
  const otherNs = after.otherCpuNs - before.otherCpuNs;
  return otherNs > COUNTERS.minOtherThreadsShare * (after.threadCpuNs - before.threadCpuNs);
}
