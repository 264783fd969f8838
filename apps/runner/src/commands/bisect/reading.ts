import { estimateRatio } from '../../method/estimate.js';
import type { BisectResult, Change } from '../../model/bisect.js';
import { isUnreliable } from '../../model/reliability.js';
import type { MeasuredVariant, Ratio, VariantResult } from '../../model/result.js';
import { type Estimate, nsPerCall } from '../../stats/ratio.js';

/** A benchmark on two commits. All of it is of the side that is suspected ÷ the reference. */
export interface Measured {
  name: string;
  isSlower: boolean;
  ratio: Ratio;
  estimate: Estimate;
  /** One for each trial. */
  logRatios: number[];
  referenceNs: number;
}

export type Reading = Measured | { name: string; reason: string };

export function readingOf(
  name: string,
  sides: [reference: VariantResult, judged: VariantResult],
  commits: [string, string],
): Reading {
  for (const [index, side] of sides.entries()) {
    const where = `On ${commits[index]?.slice(0, 7)}`;
    if (side.status !== 'ok')
      return {
        name,
        reason: `${where}: ${side.message.replace(/^It cannot run on the base\. /, '')}`,
      };
    if (isUnreliable(side))
      return { name, reason: `${where}: ${side.warnings.map(({ message }) => message).join(' ')}` };
  }
  const [reference, judged] = sides as [MeasuredVariant, MeasuredVariant];
  return {
    name,
    isSlower: judged.verdict === 'slower',
    ratio: judged.ratio as Ratio,
    estimate: estimateRatio([[judged.trials, reference.trials]]),
    logRatios: judged.trials.map((trial, index) =>
      Math.log(nsPerCall([trial]) / nsPerCall(reference.trials.slice(index, index + 1))),
    ),
    referenceNs: reference.nsPerCall,
  };
}

/** In the order of the commits, whichever was the reference. */
export function changeOf(
  { name, ratio, referenceNs }: Measured,
  direction: BisectResult['direction'],
): Change {
  const judgedNs = referenceNs * ratio.estimate;
  if (direction === 'slower') return { name, beforeNs: referenceNs, afterNs: judgedNs, ratio };
  const inverse = { estimate: 1 / ratio.estimate, low: 1 / ratio.high, high: 1 / ratio.low };
  return { name, beforeNs: judgedNs, afterNs: referenceNs, ratio: inverse };
}
