import { knownBriefly } from '../../findings/open.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { Terminal } from './layout.js';

export function paintVerdict(verdict: Verdict, { paint }: Terminal): string {
  const brushes = {
    faster: paint.green,
    slower: paint.red,
    same: paint.cyan,
    inconclusive: paint.yellow,
  };
  return brushes[verdict](verdict);
}

/** The verdict, or for want of one what the interval says. */
export function paintAnswer(
  verdict: Verdict,
  ratio: Ratio | undefined,
  terminal: Terminal,
): string {
  const known = verdict === 'inconclusive' && ratio && knownBriefly(ratio);
  return known ? terminal.paint.yellow(known) : paintVerdict(verdict, terminal);
}
