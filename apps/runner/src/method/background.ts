import { setTimeout as sleep } from 'node:timers/promises';
import type { Worker } from '../model/runtime.js';
import { BACKGROUND } from './tuning.js';

/**
 * Whether an idle worker's threads or child processes go on working, as a compiler's do. Until it
 * is done, the time of a call can be steady and several times too high.
 */
export async function hasBackgroundWork(worker: Worker): Promise<boolean> {
  const first = worker.readUsage?.();
  let now = first;
  for (let polls = 0; first && now?.runnable && polls < BACKGROUND.maxPolls; polls++) {
    if (now.cpuNs - first.cpuNs > BACKGROUND.minCpuNs) return true;
    await sleep(BACKGROUND.pollMs);
    now = worker.readUsage?.();
  }
  return false;
}
