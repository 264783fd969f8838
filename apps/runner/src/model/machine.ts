import type { Machine } from '@twinbench/host';
import { counted } from './plural.js';
import type { StoredCase, StoredResult } from './stored-result.js';

// History format 1 requires these of every record, even if its result did not give them.
export const UNKNOWN = 'unknown';
export const NO_MACHINE: Machine = {
  platform: UNKNOWN,
  arch: UNKNOWN,
  kernel: UNKNOWN,
  cpu: UNKNOWN,
  cpus: 0,
  memoryBytes: 0,
};

/**
 * Machines with one label count as the same. The kernel and the memory are left out: they change
 * with every update of a CI image, and each change would end every series.
 */
export function machineLabel(machine: Machine | undefined): string {
  // A history's record must have a machine, and has `NO_MACHINE` if its result named none.
  if (!machine || (!machine.cpus && machine.cpu === UNKNOWN)) return 'an unknown machine';
  const cpus = machine.cpus ? `${counted(machine.cpus, 'CPU')}, ` : '';
  return `${machine.cpu}, ${cpus}${machine.platform} ${machine.arch}`;
}

/** In a merged result, each case has its shard's machine. */
export function machineOf(
  { shard }: StoredCase,
  { shards, machine }: StoredResult,
): Machine | undefined {
  return shards?.find(({ index }) => index === shard)?.machine ?? machine;
}
