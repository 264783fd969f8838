import { createHash } from 'node:crypto';
import { isMeasured } from '../../findings/subjects.js';
import { trialTimesNs } from '../../findings/trial-times.js';
import { byMetric } from '../../model/metrics.js';
import type { StoredMeasured } from '../../model/stored-result.js';
import { asciiJson } from './ascii-json.js';
import type { Format } from './format.js';
import { namedSubjects } from './names.js';

// One longer name makes Bencher refuse the whole report.
const MAX_NAME_BYTES = 1_024;

/** Bencher Metric Format. `latency` is its built-in measure, in nanoseconds. */
export const render: Format = (result) =>
  asciiJson(
    Object.fromEntries(
      namedSubjects(result)
        .filter(isMeasured)
        .map(({ name, variant }) => {
          const times = [variant.nsPerCall, ...trialTimesNs(variant)];
          const bounds = { lower_value: Math.min(...times), upper_value: Math.max(...times) };
          const latency = { value: variant.nsPerCall, ...(variant.trials.length > 1 && bounds) };
          return [fitted(name), { latency, ...measuresOf(variant) }];
        }),
    ),
  );

/** Bencher makes a measure from a name that it does not know, so each name has its unit. */
function measuresOf({ metrics }: StoredMeasured): object {
  return Object.fromEntries(
    byMetric(metrics).map(([name, { value, unit, trials = [] }]) => {
      const all = [value, ...trials];
      const bounds = { lower_value: Math.min(...all), upper_value: Math.max(...all) };
      return [`${name}-${unit}`, { value, ...(trials.length > 1 && bounds) }];
    }),
  );
}

function fitted(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const digest = `#${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;
  const { read } = new TextEncoder().encodeInto(
    name,
    new Uint8Array(MAX_NAME_BYTES - digest.length),
  );
  return name.slice(0, read) + digest;
}
