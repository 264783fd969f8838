import type { Machine } from '@twinbench/host';
import { counted } from './plural.js';
import type { StoredCase, StoredResult } from './stored-result.js';

/**
 * Machines with one label count as the same. The kernel and the memory are left out: they change
 * with every update of a CI image, and each change would end every series.
 */
export function machineLabel(machine: Machine | undefined): string {
  // A history's record must have a machine, and has one without CPUs if its result named none.
  if (!machine?.cpus) return 'an unknown machine';
  return `${machine.cpu}, ${counted(machine.cpus, 'CPU')}, ${machine.platform} ${machine.arch}`;
}

/** In a merged result, each case has its shard's machine. */
export function machineOf(
  { shard }: StoredCase,
  { shards, machine }: StoredResult,
): Machine | undefined {
  return shards?.find(({ index }) => index === shard)?.machine ?? machine;
}
