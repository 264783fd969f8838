import { warmUp } from '../warm-up.js';
import { addressOf, inWorker, type Metric } from './metric.js';
import { ALLOCATION } from './tuning.js';

/** In a worker as warm as the timed ones were, since what V8 inlines decides what is allocated. */
export const allocation: Metric = {
  resolution: 0.1,
  begin: (trial) => (entrant) => {
    const { grownHeap, minWarmUpNs, maxWarmUpNs } = trial.calibration;
    return inWorker(entrant, trial, { grownHeap }, async (worker) => {
      await worker.call('load', { ...addressOf(entrant, trial), grownHeap });
      const { clock, timesEachCall } = await worker.call('setUp', {});
      await worker.call('firstCall', { keepResult: false });
      if (entrant.timed.inlined) await worker.call('inline', {});
      const warm = await warmUp(worker, { minWarmUpNs, maxWarmUpNs }, clock.resolutionNs);
      const callNs = warm.spentNsPerCall + (timesEachCall ? ALLOCATION.readingNs : 0);
      const calls = Math.ceil(Math.max(ALLOCATION.ns, trial.calibration.measureNs) / callNs);
      return worker.call('allocation', { calls: Math.max(ALLOCATION.minCalls, calls) });
    });
  },
};
