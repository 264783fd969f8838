import type { Load } from '../../model/diagnosis.js';
import type { SystemFiles } from './files.js';

// The kernel counts in hundredths of a second. Of fewer than this, a share would be mostly rounding.
const MIN_TICKS = 50;

export function readLoad(files: SystemFiles): Load | null {
  const average = /^\d+\.\d+(?= )/.exec(files.text('/proc/loadavg') ?? '')?.[0];
  const cpus = files.text('/proc/stat')?.match(/^cpu\d+ /gm)?.length;
  return average && cpus ? { average: Number(average), cpus } : null;
}

/**
 * The function gives the percentage of the CPU time wanted since now that a hypervisor withheld.
 * Nothing can be stolen from an idle CPU, so there must be work to do in between.
 */
export function watchStolenTime(files: SystemFiles): () => number | null {
  const before = readTicks(files);
  return () => {
    const after = readTicks(files);
    if (!before || !after) return null;
    const stolen = after.stolen - before.stolen;
    const busy = after.busy - before.busy;
    if (stolen < 0 || busy < 0 || stolen + busy < MIN_TICKS) return null;
    return (100 * stolen) / (stolen + busy);
  };
}

function readTicks(files: SystemFiles): { busy: number; stolen: number } | undefined {
  const fields = /^cpu +(\d+(?: \d+){7})/.exec(files.text('/proc/stat') ?? '')?.[1];
  if (!fields) return undefined;
  // They are user, nice, system, idle, iowait, irq, softirq and steal.
  const ticks = fields.split(' ').map(Number);
  const busy = [...ticks.slice(0, 3), ...ticks.slice(5, 7)].reduce((a, b) => a + b);
  return { busy, stolen: ticks[7] as number };
}
