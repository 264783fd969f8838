import type { MetricLimits } from '../../model/metrics.js';
import { metricLooksSlower } from '../../model/metrics.js';
import { CONFIRMATION } from '../tuning.js';
import type { Taken } from './compare.js';
import type { Entrant } from './metric.js';

/**
 * In a check, a metric is confirmed as a time is: it is measured afresh while it is or looks worse,
 * two such verdicts make a regression, and only the last measurement is reported.
 */
export async function confirmMetric(
  measure: (earlier: number) => Promise<Taken>,
  [base, tree]: [Entrant, Entrant],
  limits: MetricLimits,
): Promise<Taken> {
  let slower = 0;
  for (let done = 1; ; done++) {
    const taken = await measure(done - 1);
    const [was, now] = [taken.get(base), taken.get(tree)];
    if (typeof was !== 'object' || typeof now !== 'object' || !now.verdict) return taken;
    if (now.verdict === 'slower') slower++;
    const isOpen = slower < 2 && (now.verdict === 'slower' || metricLooksSlower(now, was, limits));
    if (isOpen && done < (slower > 0 ? CONFIRMATION.maxMeasurements : CONFIRMATION.maxWhileSuspect))
      continue;
    if (slower > 1) now.outcome = 'regression';
    else now.outcome = slower > 0 || now.verdict === 'slower' ? 'unconfirmed' : now.verdict;
    return taken;
  }
}
