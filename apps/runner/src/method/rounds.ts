import { max } from '../stats/descriptive.js';
import { type Calibration, sliceNs } from './calibration.js';
import { watchDelays } from './delays.js';
import { roundOrder } from './order.js';
import { spanForPauses, spentNs } from './pauses.js';
import type { Random } from './random.js';
import {
  hasOutrunItsBatch,
  revisedBatchesNs,
  seenCallNs,
  sizeBatches,
  warmCallNs,
} from './sizing.js';
import { oneByOne, surviving, type Timed, type Warm } from './trial-workers.js';
import { SLICE, TRIAL } from './tuning.js';

export interface RoundsContext {
  random: Random;
  /** The running total of the CPU time that anything but the runner has used on the workers' CPUs. */
  readBusyNs?(): number;
}

/**
 * The timed part of a trial. If the rounds show that a warm-up was not over, they count as more of
 * it, and start again. That is decided from each variant alone, and never from their ratio.
 */
export async function runRounds(
  warmed: Warm[],
  calibration: Calibration,
  { random, readBusyNs }: RoundsContext,
): Promise<Timed[]> {
  let all = sizeBatches(warmed, warmCallNs);
  for (let restartsLeft = TRIAL.maxRestarts; ; restartsLeft--) {
    await oneByOne(all, ({ worker }) => worker.call('watchCompiler', { on: true }));
    const noteDelays = watchDelays(all, readBusyNs);
    await takeRounds(all, calibration, random, restartsLeft > 0);
    noteDelays();
    await oneByOne(all, ({ worker }) => worker.call('watchCompiler', { on: false }));
    all = surviving(all);
    const wasCold = all.some((one) => one.worker.hasCompiled || hasOutrunItsBatch(one));
    if (!wasCold || restartsLeft === 0) return all;
    all = sizeBatches(all, seenCallNs);
  }
}

/** Runs one slice of each variant after another, until each has been measured for long enough. */
async function takeRounds(
  all: Timed[],
  { measureNs, maxMeasureNs }: Calibration,
  random: Random,
  mayRestart: boolean,
): Promise<void> {
  const vary = (share: number): number => 1 - share + 2 * share * random();
  const stretch = vary(TRIAL.jitter);
  // Fresh workers all meet a periodic pause at the same calls, so each trial starts at another.
  const offsetNs = random() * TRIAL.offsetShare * measureNs;
  const hasEnough = ({ slices }: Timed): boolean =>
    spentNs(slices) >= stretch * measureNs && spentNs(slices) >= stretch * spanForPauses(slices);
  const isOverlong = ({ slices }: Timed): boolean => spentNs(slices) >= stretch * maxMeasureNs;
  let batchesNs = new Map(all.map((one) => [one, one.plannedBatchNs]));
  const batchNsOf = (one: Timed): number => batchesNs.get(one) as number;

  for (let round = 0; ; round++) {
    const jitter = vary(SLICE.jitter);
    const slowestCallNs = max(surviving(all).map((one) => batchNsOf(one) / one.callsPerBatch));
    await oneByOne(roundOrder(all, round), async (one) => {
      const { worker, setup, callsPerBatch, slices } = one;
      const fitting = sliceNs(setup.clock.resolutionNs, slowestCallNs) / batchNsOf(one);
      // A count, and a varying one. A slice that ended by the clock would end on a pause, and the
      // uncounted lead-ins would fall in step with a periodic cost, hiding it or doubling it.
      const batches = Math.max(1, Math.round(jitter * fitting));
      const skipped = round === 0 ? Math.floor(offsetNs / batchNsOf(one)) : 0;
      const leadIn = skipped + Math.min(SLICE.leadIn, Math.floor(fitting / 2));
      slices.push(await worker.call('slice', { callsPerBatch, batches, durationNs: 0, leadIn }));
    });
    // Only a round and its mirror image together are balanced.
    if (round % 2 === 0) continue;
    const left = surviving(all);
    if (left.every(hasEnough) || left.some(isOverlong)) return;
    // After 2, 4, 8 … rounds, since the medians take time in which the workers' caches go cold.
    if (!Number.isInteger(Math.log2(round + 1))) continue;
    if (mayRestart && left.some(hasOutrunItsBatch)) return;
    batchesNs = revisedBatchesNs(left);
  }
}
