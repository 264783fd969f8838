import { knownBriefly } from '../../findings/open.js';
import { standingOf } from '../../findings/standing.js';
import { baselineOf, reliableRatio } from '../../findings/subjects.js';
import { trialNs } from '../../findings/trial-times.js';
import { labellerFor } from '../../model/namesakes.js';
import type { StoredCase, StoredResult, StoredVariant } from '../../model/stored-result.js';
import { formatTime } from '../figures.js';
import type { PageCase, PageVariant } from './page-data.js';

export function pageCases({ cases, settings }: StoredResult): PageCase[] {
  const labelOf = labellerFor(cases);
  return cases.map(({ alpha: _, shard: __, ...measured }) => ({
    ...measured,
    label: labelOf(measured),
    thresholdPercent: measured.check?.thresholdPercent ?? settings?.thresholdPercent,
    variants: measured.variants.map((variant) => pageVariant(variant, measured)),
  }));
}

// Most of the time that a large page takes to open goes to reading its digits.
const shorter = (ns: number): number => Number(ns.toPrecision(3));

function pageVariant(variant: StoredVariant, measured: StoredCase): PageVariant {
  const standing = standingOf({ of: measured, variant });
  if (variant.status !== 'ok') return { ...variant, standing };
  const { trials, toolchain: _, hint: __, profile: ___, metrics: ____, tail, ...shown } = variant;
  const ratio = reliableRatio({ of: measured, variant, against: baselineOf(measured) });
  return {
    ...shown,
    standing,
    time: formatTime(variant.nsPerCall),
    ratio,
    known: ratio && standing === 'inconclusive' ? knownBriefly(ratio) : undefined,
    elapsedNsPerCall: variant.elapsedNsPerCall && shorter(variant.elapsedNsPerCall),
    cpuNsPerCall: variant.cpuNsPerCall && shorter(variant.cpuNsPerCall),
    tail: tail && {
      ...tail,
      p50Ns: shorter(tail.p50Ns),
      p99Ns: shorter(tail.p99Ns),
      maxNs: shorter(tail.maxNs),
    },
    trialsNs: trials.map((trial) => Number(trialNs(trial).toPrecision(5))),
  };
}
