// Which comparison of a large check gets the next trials. That choice follows the data, which is
// sound only because each is looked at after numbers of trials that were fixed beforehand.

import { looksSlower } from '../../findings/standing.js';
import { estimateRatio } from '../../method/estimate.js';
import { isSettled, openVariants } from '../../method/stopping.js';
import { TRIAGE } from '../../method/tuning.js';
import type { CaseResult } from '../../model/result.js';
import { toRatio } from '../../stats/ratio.js';
import { sidesOf } from './confirm.js';

/**
 * Most urgent first. `likely-slower` is past the threshold by more than ordinary scatter. `vague`
 * has had only a first look, whose interval says little.
 */
const NEEDS = ['likely-slower', 'looks-slower', 'looks-faster', 'vague', 'open'] as const;

/** An open comparison's claim on the time that is left. */
export interface Claim {
  need: (typeof NEEDS)[number];
  /** The time to reach its next look. */
  stepNs: number;
  /** The time to settle it, if its estimate and scatter stay as they are. */
  settleNs: number;
  /** Its own budget allows no other look, so its next step is a repeat in fresh trials. */
  isRepeat?: boolean;
}

export interface Standing {
  /** The index of its next look. */
  look: number;
  trialNs: number;
  /** What is left of its own budget. */
  leftNs: number;
  repeatNs: number;
  alpha: number;
  thresholdPercent: number;
}

/** Absent if it is settled, if no trials could settle it, or if it is out of budget and looks no slower. */
export function claimOf(
  result: CaseResult,
  { look, trialNs, leftNs, repeatNs, alpha, thresholdPercent }: Standing,
): Claim | undefined {
  const [base, tree] = sidesOf(result);
  const threshold = thresholdPercent / 100;
  if (base.status !== 'ok' || tree.status !== 'ok') return undefined;
  // Fresh trials must confirm it, and they are the ones reported.
  if (tree.verdict === 'slower' || openVariants(result, threshold).size === 0) return undefined;

  const done = tree.trials.length;
  const nsUntil = ({ trials }: { trials: number }): number => (trials - done) * trialNs;
  const later = TRIAGE.looks.slice(look).filter((one) => nsUntil(one) <= leftNs);
  const estimate = estimateRatio([[tree.trials, base.trials]]);
  const isLikely = toRatio(estimate, TRIAGE.likelyAlpha).low > 1 + threshold;
  const slower = isLikely ? 'likely-slower' : 'looks-slower';
  const isSuspect = looksSlower(result, thresholdPercent);
  if (!later[0]) {
    if (!isSuspect) return undefined;
    return { need: slower, stepNs: repeatNs, settleNs: Infinity, isRepeat: true };
  }

  const settling = later.find(({ trials, share }) => {
    const standardError = estimate.standardError * Math.sqrt(done / trials);
    const then = { ...estimate, standardError, degreesOfFreedom: trials - 1 };
    return isSettled(toRatio(then, share * alpha), threshold);
  });
  const looksFaster = tree.verdict === 'inconclusive' && Math.exp(estimate.mean) < 1 - threshold;
  const unchanged = look > 1 ? 'open' : 'vague';
  const other = looksFaster && settling ? 'looks-faster' : unchanged;
  return {
    need: isSuspect ? slower : other,
    stepNs: nsUntil(later[0]),
    settleNs: settling ? nsUntil(settling) : Infinity,
  };
}

/** Within one need, the nearest to settling comes first. Of those that cannot, the cheapest to narrow. */
export function byUrgency(a: Claim, b: Claim): number {
  return (
    NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) || a.settleNs - b.settleNs || a.stepNs - b.stepNs
  );
}
