import type { Clock } from '@twinbench/clock';
import { counted } from '../../model/plural.js';
import type { Progress } from '../../model/run-options.js';
import { plain } from '../../report/terminal/layout.js';

// A log gets a line for each case, and another when this long has passed without one.
const LOG_INTERVAL_NS = 5e9;

export interface ProgressDisplay {
  show(progress: Progress): void;
  /** Makes room for other output. */
  clear(): void;
}

/**
 * It is drawn between trials only: a ticking spinner would be one more noisy neighbour.
 * A terminal gets one line that is redrawn, and anything else gets plain lines.
 */
export async function progressDisplay(
  stream: NodeJS.WriteStream,
  clock: Clock,
  hasFixedTrials = false,
): Promise<ProgressDisplay> {
  if (stream.isTTY && process.env.TERM !== 'dumb') {
    const { createLogUpdate } = await import('log-update');
    const update = createLogUpdate(stream, { showCursor: true });
    return { show: (progress) => update(describe(progress, hasFixedTrials)), clear: update.clear };
  }
  let loggedAt = clock.now();
  return {
    show(progress): void {
      const startsCase = progress.cases > 0 && progress.trialsDone === 0;
      if (!startsCase && clock.now() - loggedAt < LOG_INTERVAL_NS) return;
      loggedAt = clock.now();
      stream.write(`${describe(progress, hasFixedTrials)}\n`);
    },
    clear(): void {},
  };
}

function describe(
  { label, casesDone, cases, trialsDone, remainingNs }: Progress,
  hasFixedTrials: boolean,
): string {
  if (remainingNs === undefined) return label;
  const seconds = Math.max(1, Math.ceil(remainingNs / 1e9));
  const left = seconds < 100 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
  const trials = trialsDone > 0 ? `${counted(trialsDone, 'trial')} done, ` : '';
  return `[${casesDone + 1}/${cases}] ${plain(label)}: ${trials}${hasFixedTrials ? 'about' : 'up to'} ${left} left`;
}
