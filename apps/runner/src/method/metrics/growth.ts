import { counted } from '../../model/plural.js';
import type { Retained } from '../../model/protocol.js';
import type { Worker } from '../../model/runtime.js';
import { sum } from '../../stats/descriptive.js';
import { GROWTH } from './tuning.js';

const PLACES: Record<keyof Retained, string> = {
  heapBytes: "on V8's heap or in Buffers",
  nativeBytes: "outside V8's heap",
};

/** Goes on calling in stages, and says so if each leaves more behind than a collection frees. */
export async function findGrowth(worker: Worker, runNs: number): Promise<string | undefined> {
  const unit = Math.min(GROWTH.maxStageCalls, Math.ceil(GROWTH.stageNs / runNs));
  const stages = GROWTH.stages.map((multiple) => multiple * unit);
  if (sum(stages) * runNs > GROWTH.maxNs) return undefined;
  const readings: Retained[] = [];
  for (const calls of stages) {
    await worker.call('makeCalls', { calls });
    readings.push(await worker.call('retained', {}));
  }
  const counts = stages.slice(1);
  for (const key of ['heapBytes', 'nativeBytes'] as const) {
    const levels = readings.map((reading) => reading[key]);
    const kept = counts.map((_, at) => (levels[at + 1] as number) - (levels[at] as number));
    const paces = kept.map((bytes, at) => bytes / (counts[at] as number));
    const isSteady = (paces.at(-1) as number) >= GROWTH.minPace * (paces[0] as number);
    if (!isSteady || kept.some((bytes) => bytes < GROWTH.minBytes[key])) continue;
    const perCall = Number((sum(kept) / sum(counts)).toPrecision(2));
    return `Its memory keeps growing: over ${counted(sum(counts), 'call')}, each left about ${counted(perCall, 'byte')} ${PLACES[key]}. Look for a leak, or a cache with no limit.`;
  }
  return undefined;
}
