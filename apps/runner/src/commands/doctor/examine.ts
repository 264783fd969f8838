import os from 'node:os';
import { describeMachine } from '@twinbench/host';
import type { Examination, Load } from '../../model/diagnosis.js';
import type { Observer } from '../../model/run-options.js';
import type { Settings } from '../../model/settings.js';
import { readCpuState } from '../../system/machine/cpu.js';
import { SystemFiles } from '../../system/machine/files.js';
import { readLoad, watchStolenTime } from '../../system/machine/load.js';
import { readCpuQuota } from '../../system/machine/quota.js';
import { measureClocks, readTscState, tryBackends, whileCounting } from './abilities.js';
import { compareIdentical } from './comparison.js';

// Beyond the budget, for starting up and for everything else. With the default budget, that leaves
// a second and a half of the promised 15 for ending the workers.
const ALLOWANCE_SECONDS = 4.5;

export type ExamineOptions = Pick<Settings, 'threshold' | 'lock'> & { budget: number };

export async function examine(
  { budget, threshold, lock }: ExamineOptions,
  observer: Observer & { signal: AbortSignal },
): Promise<Examination> {
  const files = new SystemFiles();
  const load = readLoad(files) ?? loadFromNode();
  const tsc = readTscState();
  const [clocks, counters] = whileCounting(measureClocks);
  const backends = await tryBackends();
  const stolenPercent = watchStolenTime(files);
  const limits = { budget, deadline: budget + ALLOWANCE_SECONDS, lock };
  const comparison = await compareIdentical(limits, observer);
  return {
    machine: describeMachine(),
    node: process.versions.node,
    clocks,
    tsc,
    backends,
    counters,
    cpu: readCpuState(files),
    load,
    stolenPercent: stolenPercent(),
    cpuQuota: readCpuQuota(files),
    thresholdPercent: threshold,
    comparison,
  };
}

/** Where Node cannot tell, as on Windows, it says 0. */
function loadFromNode(): Load | null {
  const [average] = os.loadavg();
  const cpus = os.cpus().length;
  return average && cpus ? { average, cpus } : null;
}
