import type { Calibration } from './calibration.js';
import { chooseInlined } from './inlining.js';
import { needsSecondLook, spanForPauses, spanForRepeatedPauses, worstPauseNs } from './pauses.js';
import { allowSlowWarmUp } from './slow-warm-up.js';
import { inGroups, type SetUp, surviving, type Timed, type Warm } from './trial-workers.js';
import { TRIAL } from './tuning.js';
import { type WarmUpLimits, warmUp } from './warm-up.js';

export async function warmOne(one: SetUp, limits: WarmUpLimits): Promise<Warm> {
  if (one.state.inlined) await one.worker.call('inline', {});
  return { ...one, warm: await warmUp(one.worker, limits, one.setup.clock.resolutionNs) };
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
  width: number,
): Promise<Warm[] | 'restart'> {
  const { minWarmUpNs, maxWarmUpNs, pilotNs, maxPilotNs, maxMeasureNs, grownHeap } = calibration;
  const { maxSlowPilotNs } = calibration;
  const longer = { minWarmUpNs: Math.max(minWarmUpNs, pilotNs), maxWarmUpNs, maxPilotNs };
  const warmUpAll = (some: SetUp[], limits: WarmUpLimits): Promise<Warm[]> =>
    inGroups(some, width, (one) => warmOne(one, limits));
  const heap = grownHeap ? undefined : { grows: false };
  const first = await warmUpAll(all, { ...longer, maxSlowPilotNs, heap });
  if (heap?.grows) {
    calibration.grownHeap = true;
    return 'restart';
  }

  const short = chooseInlined(first.filter(({ setup }) => !setup.timesEachCall));
  for (const { state } of short) state.inlined = true;
  const inlined = await warmUpAll(short, longer);
  const warmed = first.map((one) => inlined.find(({ state }) => state === one.state) ?? one);

  const lengthenTrials = (spanNs: number, pauseNs: number): void => {
    if (spanNs <= TRIAL.ns) return;
    calibration.measureNs = Math.max(calibration.measureNs, Math.min(maxMeasureNs, spanNs));
    calibration.expectedPauseNs = Math.min(calibration.expectedPauseNs ?? Infinity, pauseNs);
  };
  // One hiccup of the machine must not make every trial long. A variant's own pause comes again.
  await inGroups(warmed, width, async ({ worker, setup, warm: { warmSlices } }) => {
    const pauseNs = worstPauseNs(warmSlices);
    if (!needsSecondLook(warmSlices, calibration))
      return lengthenTrials(spanForPauses(warmSlices), pauseNs);
    const { warmSlices: again } = await warmUp(worker, longer, setup.clock.resolutionNs);
    lengthenTrials(
      spanForRepeatedPauses(warmSlices, again),
      Math.min(pauseNs, worstPauseNs(again)),
    );
  });

  for (const { warm, state } of surviving(warmed)) {
    state.neverWarm = warm.isCold;
    state.pilotPauseNs = worstPauseNs(warm.warmSlices);
    calibration.minWarmUpNs = Math.max(
      calibration.minWarmUpNs,
      Math.min(maxWarmUpNs, warm.warmAfterNs),
    );
  }
  allowSlowWarmUp(calibration, first);
  if (!calibration.ordinary) return warmed;
  // So that in this trial too, all have had as long.
  const limits = { minWarmUpNs: calibration.minWarmUpNs, maxWarmUpNs: calibration.maxWarmUpNs };
  return inGroups(warmed, width, async (one) =>
    (one.warm.prolongedToNs ?? 0) >= limits.minWarmUpNs
      ? one
      : { ...one, warm: await warmUp(one.worker, limits, one.setup.clock.resolutionNs) },
  );
}

/** The pilot's rounds were long enough for several such pauses. If none came, they were the machine's. */
export function reviewPauses(calibration: Calibration, timed: Timed[]): void {
  const { expectedPauseNs, ordinary = calibration } = calibration;
  if (expectedPauseNs === undefined) return;
  if (timed.every(({ slices }) => worstPauseNs(slices) < expectedPauseNs / 2))
    ordinary.measureNs = TRIAL.ns;
}
