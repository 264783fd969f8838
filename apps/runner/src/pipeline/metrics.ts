// After all timing is over, takes the metrics that were asked for, and adds them to the result.

import { monotonicClock } from '@twinbench/clock';
import { initialCalibration } from '../method/calibration.js';
import type { MeasuredCase } from '../method/case.js';
import { compareMetric, type Taken } from '../method/metrics/compare.js';
import { confirmMetric } from '../method/metrics/confirm.js';
import type { Entrant } from '../method/metrics/metric.js';
import { METHODS } from '../method/metrics/registry.js';
import { seededRandom } from '../method/random.js';
import { byMetric } from '../model/metrics.js';
import { caseLabel } from '../model/plan.js';
import type { Result } from '../model/result.js';
import type { Observer } from '../model/run-options.js';
import type { StartWorker } from '../model/runtime.js';
import type { Settings } from '../model/settings.js';
import { caseBudgetNs } from './measure.js';

interface Tools {
  settings: Settings;
  startWorker: StartWorker;
  observer: Observer;
}

/** Changes each case in place, and yields after each metric, so that the result can be saved. */
export async function* measureMetrics(
  all: MeasuredCase[],
  { metrics, confidencePercent, comparisons }: Result['settings'],
  { settings, startWorker, observer }: Tools,
): AsyncGenerator<void> {
  const clock = monotonicClock();
  const random = seededRandom(settings.seed);
  const alpha = (1 - confidencePercent / 100) / Math.max(1, comparisons);
  const asked = byMetric(metrics);
  const cases = all.filter((one) => entrantsOf(one).length > 0);
  const total = cases.length * asked.length;
  const startedAt = clock.now();
  let done = 0;

  for (const [casesDone, measured] of cases.entries()) {
    const { result, planned } = measured;
    if (!planned) continue;
    const entrants = entrantsOf(measured);
    const { length } = planned.variants;
    const ownNs = caseBudgetNs(settings, length);
    const calibration = measured.calibration ?? initialCalibration(ownNs, length);
    for (const [name, limits] of asked) {
      const spentNs = clock.now() - startedAt;
      const leftNs = 1e9 * (settings.totalBudget ?? Infinity) - spentNs;
      const remainingNs = (total - done) * (done > 0 ? spentNs / done : ownNs);
      const measure = (earlier: number): Promise<Taken> =>
        compareMetric({
          ...{ name, limits, alpha, planned, calibration, entrants, startWorker, clock, random },
          metric: METHODS[name],
          budgetNs: earlier > 0 ? ownNs : Math.min(ownNs, leftNs / (total - done)),
          trials: settings.trials && Math.max(settings.trials, earlier > 0 ? 2 : 1),
          onTrial: (trialsDone) =>
            observer.onProgress?.({
              label: `${caseLabel(result)}: ${name}${earlier > 0 ? ', again' : ''}`,
              ...{ casesDone, cases: cases.length, trialsDone, remainingNs },
            }),
        });
      const taken = await (result.check && entrants.length === 2
        ? confirmMetric(measure, entrants as [Entrant, Entrant], limits)
        : measure(0));
      for (const [{ timed }, found] of taken) {
        if (typeof found === 'object') timed.metrics = { ...timed.metrics, [name]: found };
        else timed.missingMetrics = { ...timed.missingMetrics, [name]: found };
      }
      done++;
      yield;
    }
  }
}

function entrantsOf({ result, planned }: MeasuredCase): Entrant[] {
  return (planned?.variants ?? []).flatMap((described) => {
    const timed = result.variants.find(({ name }) => name === described.name);
    return timed?.status === 'ok' ? [{ described, timed }] : [];
  });
}
