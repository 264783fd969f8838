import type { Calibration } from './calibration.js';
import { chooseInlined } from './inlining.js';
import { needsSecondLook, spanForPauses, spanForRepeatedPauses, worstPauseNs } from './pauses.js';
import { oneByOne, type SetUp, surviving, type Warm } from './trial-workers.js';
import { TRIAL } from './tuning.js';
import { type WarmUpLimits, warmUp } from './warm-up.js';

export function warmUpAll(all: SetUp[], limits: WarmUpLimits): Promise<Warm[]> {
  return oneByOne(all, async (one) => {
    if (one.state.inlined) await one.worker.call('inline', {});
    return { ...one, warm: await warmUp(one.worker, limits, one.setup.clock.resolutionNs) };
  });
}

/**
 * The first trial's warm-up. It goes on longer than the others', to see what a short trial would
 * miss: a late change of speed, or a rare pause. What it finds sets one calibration for all
 * variants, since a difference in treatment that lasted through every trial would be a bias.
 *
 * Gives `restart` if these workers will not do, because they should have started with a grown heap.
 */
export async function runPilot(
  all: SetUp[],
  calibration: Calibration,
): Promise<Warm[] | 'restart'> {
  const { minWarmUpNs, maxWarmUpNs, pilotNs, maxPilotNs, maxMeasureNs, noisyMeasureNs, grownHeap } =
    calibration;
  const longer = { minWarmUpNs: Math.max(minWarmUpNs, pilotNs), maxWarmUpNs, maxPilotNs };
  const first = await warmUpAll(all, { ...longer, untilHeapGrows: !grownHeap });
  if (!grownHeap && first.some(({ warm }) => warm.growsHeap)) {
    calibration.grownHeap = true;
    return 'restart';
  }

  const short = chooseInlined(first.filter(({ setup }) => !setup.timesEachCall));
  for (const { state } of short) state.inlined = true;
  const inlined = await warmUpAll(short, longer);
  const warmed = first.map((one) => inlined.find(({ state }) => state === one.state) ?? one);

  const lengthenTrials = (spanNs: number, limitNs: number): void => {
    calibration.measureNs = Math.max(calibration.measureNs, Math.min(limitNs, spanNs));
  };
  // One hiccup of the machine must not make every trial long. A variant's own pause comes again.
  await oneByOne(warmed, async ({ worker, setup, warm: { warmSlices } }) => {
    if (!needsSecondLook(warmSlices, calibration))
      return lengthenTrials(spanForPauses(warmSlices), maxMeasureNs);
    const again = await warmUp(worker, longer, setup.clock.resolutionNs);
    lengthenTrials(spanForRepeatedPauses(warmSlices, again.warmSlices), maxMeasureNs);
  });

  for (const { warm, state } of surviving(warmed)) {
    state.pilotPauseNs = worstPauseNs(warm.warmSlices);
    calibration.minWarmUpNs = Math.max(
      calibration.minWarmUpNs,
      Math.min(maxWarmUpNs, warm.warmAfterNs),
    );
    lengthenTrials(
      Math.max(warm.noiseSpanNs, TRIAL.perWarmUp * calibration.minWarmUpNs),
      noisyMeasureNs,
    );
  }
  return warmed;
}
