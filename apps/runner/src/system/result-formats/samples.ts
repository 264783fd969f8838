import type { TrialFigures } from '../../model/result.js';

/** A separate measurement of `calls` calls, from which nothing was taken out. */
export function trialOf(nsPerCall: number, calls: number, cpuNsPerCall?: number): TrialFigures {
  const ownNs = nsPerCall * calls;
  const cpuNs = cpuNsPerCall === undefined ? undefined : cpuNsPerCall * calls;
  return { rounds: 1, calls, ownNs, elapsedNs: ownNs, cpuNs, pauseNs: 0, overheadNsPerCall: 0 };
}

export function meanOf(values: number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Two standard errors, as a share of the mean: about what the tools that give a margin mean by it. */
export function marginOf(mean: number, deviation: number, count: number): number {
  return (2 * deviation) / Math.sqrt(count) / mean;
}
