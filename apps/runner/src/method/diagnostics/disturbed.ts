import type { Warning } from '../../model/result.js';
import type { Figures } from '../figures.js';
import { DIAGNOSTICS } from '../tuning.js';

/** What the machine takes can be told exactly only from a variant that never waits. */
export function disturbed({
  nsPerCall,
  elapsedNsPerCall,
  cpuNsPerCall,
}: Figures): Warning | undefined {
  const { cpuShare, minCallNs } = DIAGNOSTICS.waiting;
  const waits =
    cpuNsPerCall !== undefined && cpuNsPerCall < cpuShare * nsPerCall && nsPerCall > minCallNs;
  if (!waits || nsPerCall > (1 - DIAGNOSTICS.maxTakenShare) * elapsedNsPerCall) return undefined;
  return {
    code: 'disturbed',
    message:
      'It waits, and the machine was busy, which may have delayed what it waits for. Try a quieter machine.',
  };
}
