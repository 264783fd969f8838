// A variant may wait for its own threads or child processes. On a busy machine those wait for a CPU
// in turn, which looks like the variant's own time. How much of it lay on the call's critical path
// cannot be known, so it is not subtracted: an upper bound on it widens the interval.

import type { Slice } from '../model/protocol.js';
import { sum } from '../stats/descriptive.js';
import { lastQuarter } from './steadiness.js';
import type { Timed } from './trial-workers.js';
import { DELAYS } from './tuning.js';
import type { Delays, TrialRecord } from './variant-state.js';

function waitedNs(slices: Slice[]): number {
  return sum(slices.map((slice) => slice.waitedNs ?? 0));
}

function ownNs(slices: Slice[]): number {
  return sum(slices.flatMap((slice) => slice.batchesNs));
}

function waits({ warm }: Timed): boolean {
  const slices = lastQuarter(warm.steps).map((step) => step.slice);
  return waitedNs(slices) > DELAYS.minWaitedShare * ownNs(slices);
}

/**
 * To be called before a trial's rounds. The function that it gives, called after them, sets each
 * variant's `delays`.
 */
export function watchDelays(all: Timed[], readBusyNs: (() => number) | undefined): () => void {
  if (!readBusyNs || !all.some(waits)) return () => {};
  const starts = all.map(({ worker }) => worker.readUsage?.());
  const busyAtStartNs = readBusyNs();

  return () => {
    const busyNs = readBusyNs() - busyAtStartNs;
    const used = all.flatMap((one, index) => {
      const [start, end] = [starts[index], one.worker.readUsage?.()];
      if (!start || !end) return [];
      const endedCpuNs = end.endedCpuNs - start.endedCpuNs;
      const cpuNs = end.cpuNs - start.cpuNs + endedCpuNs;
      // Of children that have ended, all the waiting that no CPU time explains.
      const offCpuNs = ownNs(one.slices) - sum(one.slices.map((slice) => slice.cpuNs ?? 0));
      const queuedNs = Math.max(0, end.queuedNs - start.queuedNs, endedCpuNs > 0 ? offCpuNs : 0);
      return [{ one, cpuNs, queuedNs }];
    });
    const foreignNs = busyNs - sum(used.map(({ cpuNs }) => cpuNs));
    for (const { one, queuedNs } of used) {
      one.delays = { queuedNs: Math.min(queuedNs, waitedNs(one.slices)), foreignNs };
    }
  };
}

/**
 * For each trial, the most that other programs can have delayed the variant. Threads that queue
 * behind each other on a quiet machine are its own affair. The machine's accounts are coarse, so
 * that is judged over all trials together.
 */
export function delaysNs(trials: TrialRecord[]): (number | undefined)[] {
  const total = (key: keyof Delays): number => sum(trials.map(({ delays }) => delays?.[key] ?? 0));
  const share = Math.min(1, Math.max(0, total('foreignNs')) / total('queuedNs') || 0);
  return trials.map(({ delays }) => delays && Math.round(share * delays.queuedNs));
}
