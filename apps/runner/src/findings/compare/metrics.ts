import { judgeMetric } from '../../method/metrics/verdict.js';
import { byMetric, type MetricName } from '../../model/metrics.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { MetricResult } from '../../model/schema/metrics.js';
import type { StoredMeasured, StoredResult } from '../../model/stored-result.js';
import { limitsOf } from '../metrics.js';
import type { Entry } from '../series-names.js';
import { type Timing, unpairedRatio } from './unpaired.js';

interface SharedMetric {
  entry: Entry;
  name: MetricName;
  was: MetricResult;
  is: MetricResult;
}

export interface ComparedMetric extends SharedMetric {
  ratio: Ratio;
  verdict: Verdict;
}

/** Peaks over different numbers of calls are different quantities. */
export function sharedMetrics(pair: {
  entry: Entry;
  was: StoredMeasured;
  is: StoredMeasured;
}): SharedMetric[] {
  return byMetric(pair.is.metrics).flatMap(([name, is]) => {
    const was = pair.was.metrics?.[name];
    return was && was.calls === is.calls ? [{ entry: pair.entry, name, was, is }] : [];
  });
}

/** By the new result's threshold and floor. Only a time drifts with the machine's speed. */
export function compareUnpaired(
  shared: SharedMetric,
  now: StoredResult,
  drift: number,
  alpha: number,
): ComparedMetric {
  const { name, was, is } = shared;
  const limits = limitsOf(now, name);
  const asTiming = ({ value, trials = [] }: MetricResult): Timing => ({
    nsPerCall: Math.max(limits.floor, value),
    trials: trials.map((one) => ({
      rounds: 1,
      calls: 1,
      ownNs: Math.max(limits.floor, one),
      overheadNsPerCall: 0,
    })),
  });
  const ratio = unpairedRatio(asTiming(is), asTiming(was), is.unit === 'ns' ? drift : 0, alpha);
  return { ...shared, ratio, verdict: judgeMetric(ratio, [is.value, was.value], limits) };
}
