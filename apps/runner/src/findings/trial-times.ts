import type { TrialFigures } from '../model/result.js';
import type { StoredMeasured } from '../model/stored-result.js';
import { mean, sum } from '../stats/descriptive.js';
import { nsPerCall } from '../stats/ratio.js';

/** Each trial's time per call. A result that was saved without its trials gives the variant's time alone. */
export function trialTimesNs(variant: StoredMeasured): number[] {
  if (variant.trials.length === 0) return [variant.nsPerCall];
  return variant.trials.map((trial) => trialNs(trial));
}

export function trialNs(trial: TrialFigures): number {
  return nsPerCall([trial]);
}

export function cpuNsPerCall(trial: TrialFigures | undefined): number | undefined {
  return trial?.cpuNs === undefined ? undefined : nsPerCall([{ ...trial, ownNs: trial.cpuNs }]);
}

/** Absent for fewer than two values, where the spread is unknown. */
export function standardDeviation(values: number[]): number | undefined {
  if (values.length < 2) return undefined;
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

// For the reports, which may not import from stats/.
export { median } from '../stats/descriptive.js';
