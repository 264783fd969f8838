// Some code takes seconds to reach its speed, as when a large WASM module is compiled in the
// background. Every variant of the case then gets that long, in every trial.

import { max } from '../stats/descriptive.js';
import type { Calibration } from './calibration.js';
import { hasFallen } from './steadiness.js';
import type { Warm } from './trial-workers.js';
import { SLOW_WARM_UP } from './tuning.js';

function gainedMuch({ state, warm }: Warm, { pilotNs }: Calibration): boolean {
  return state.neverWarm || hasFallen(warm.steps, pilotNs, SLOW_WARM_UP.minGain) !== false;
}

/** If a pilot went on for far longer than a warm-up may. Its second half was steady. */
export function allowSlowWarmUp(calibration: Calibration, pilots: Warm[]): void {
  const gainers = pilots.filter((one) => gainedMuch(one, calibration));
  const pilotNs = max([0, ...gainers.map(({ warm }) => warm.prolongedToNs ?? 0)]);
  const warmUpNs = pilotNs / 2;
  const { minWarmUpNs, maxWarmUpNs, measureNs, maxMeasureNs } = calibration;
  if (warmUpNs <= maxWarmUpNs) return;
  calibration.ordinary = { minWarmUpNs, maxWarmUpNs, measureNs, maxMeasureNs };
  calibration.minWarmUpNs = warmUpNs;
  calibration.maxWarmUpNs = SLOW_WARM_UP.growth * pilotNs;
  calibration.measureNs = Math.max(measureNs, SLOW_WARM_UP.measuredShare * warmUpNs);
  calibration.maxMeasureNs = Math.max(maxMeasureNs, calibration.measureNs);
}

/** If fresh workers gained little from it, what the pilot saw was a neighbour's load passing. */
export function reviewSlowWarmUp(calibration: Calibration, warmed: Warm[]): void {
  if (!calibration.ordinary || warmed.some((one) => gainedMuch(one, calibration))) return;
  Object.assign(calibration, calibration.ordinary, { ordinary: undefined });
}
