import type { Warning } from '../../model/result.js';
import { delayedShare } from '../estimate.js';
import type { Figures } from '../figures.js';
import { DIAGNOSTICS } from '../tuning.js';

/** What the machine takes can be told exactly only from a variant that never waits. */
export function disturbed(figures: Figures): Warning | undefined {
  const { nsPerCall, elapsedNsPerCall, cpuNsPerCall, trials } = figures;
  const { cpuShare, minCallNs } = DIAGNOSTICS.waiting;
  const waits =
    cpuNsPerCall !== undefined && cpuNsPerCall < cpuShare * nsPerCall && nsPerCall > minCallNs;
  // It may wait for a server, whose delays nothing shows. Its own thread's stand for them.
  const takenShare = waits ? 1 - nsPerCall / elapsedNsPerCall : 0;
  if (Math.max(takenShare, delayedShare(trials)) <= DIAGNOSTICS.maxTakenShare) return undefined;
  return {
    code: 'disturbed',
    message:
      'It waits, and the machine was busy, which may have delayed what it waits for. Try a quieter machine.',
  };
}
