import { max } from '../stats/descriptive.js';
import { type Calibration, sliceNs } from './calibration.js';
import { roundOrder } from './order.js';
import { spanForPauses, spentNs } from './pauses.js';
import type { Random } from './random.js';
import { oneByOne, type Started, surviving, type Timed, type Warm } from './trial-workers.js';
import { SLICE, TRIAL } from './tuning.js';

/** Runs one slice of each variant after another, until each has been measured for long enough. */
export async function runRounds(
  order: Started[],
  warmed: Warm[],
  { measureNs, maxMeasureNs }: Calibration,
  random: Random,
): Promise<Timed[]> {
  const vary = (share: number): number => 1 - share + 2 * share * random();
  const all = warmed.map((one): Timed => ({ ...one, slices: [] }));
  const stretch = vary(TRIAL.jitter);
  const slowestCallNs = max(surviving(all).map(({ warm }) => warm.spentNsPerCall));
  const hasEnough = ({ slices }: Timed): boolean =>
    spentNs(slices) >= stretch * Math.max(measureNs, spanForPauses(slices));
  const isOverlong = ({ slices }: Timed): boolean => spentNs(slices) >= stretch * maxMeasureNs;

  for (let round = 0; ; round++) {
    const jitter = vary(SLICE.jitter);
    await oneByOne(
      roundOrder(order, round).flatMap(({ state }) => all.filter((one) => one.state === state)),
      async ({ worker, setup, warm, slices }) => {
        const { callsPerBatch, spentNsPerCall } = warm;
        const fitting =
          sliceNs(setup.clock.resolutionNs, slowestCallNs) / (callsPerBatch * spentNsPerCall);
        // A count, and a varying one. A slice that ended by the clock would end on a pause, and the
        // uncounted lead-ins would fall in step with a periodic cost, hiding it or doubling it.
        const batches = Math.max(1, Math.round(jitter * fitting));
        const request = { callsPerBatch, batches, durationNs: 0, leadIn: fitting >= 2 };
        slices.push(await worker.call('slice', request));
      },
    );
    // Only a round and its mirror image together are balanced.
    if (round % 2 === 0) continue;
    if (surviving(all).every(hasEnough) || surviving(all).some(isOverlong)) return all;
  }
}
