import type { MetricName } from '../../model/metrics.js';
import { allocation } from './allocation.js';
import { memory } from './memory.js';
import { addressOf, inWorker, type Metric } from './metric.js';
import { SIZE, STARTUP } from './tuning.js';

const startup: Metric = {
  resolution: STARTUP.resolutionNs,
  begin: (trial) => (entrant) =>
    inWorker(entrant, trial, { plain: true }, async (worker) => {
      await worker.call('standBy', { metric: 'startup', address: addressOf(entrant, trial) });
      return worker.call('startup', {});
    }),
};

const size: Metric = {
  resolution: 1,
  fewestTrials: SIZE.trials,
  begin: (trial) => (entrant) =>
    inWorker(entrant, trial, { plain: true }, async (worker) => {
      await worker.call('standBy', { metric: 'size', address: addressOf(entrant, trial) });
      return worker.call('size', { compress: trial.isFirst });
    }),
};

export const METHODS: Record<MetricName, Metric> = { allocation, memory, startup, size };
