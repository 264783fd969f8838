import * as z from '../../vendor/zod.js';
import { METRIC_NAMES, METRIC_UNITS, type MetricName } from '../metrics.js';
import { amount, count, named, object, ratio, verdict } from './parts.js';

function perMetric<Schema extends z.ZodType>(
  schema: Schema,
): Record<MetricName, ReturnType<Schema['optional']>> {
  return Object.fromEntries(METRIC_NAMES.map((name) => [name, schema.optional()])) as never;
}

const startupParts = object('StartupParts', {
  importNs: amount,
  compileNs: amount.describe('Of WASM, whenever it happened. The other parts leave it out.'),
  instantiateNs: amount,
  setupNs: amount,
  firstCallNs: amount,
});

const loadedFile = object('LoadedFile', {
  path: z.string(),
  kind: z.enum(['script', 'wasm', 'native']),
  bytes: count,
  compressedBytes: count,
});

const metric = object('MetricResult', {
  value: amount.describe('The mean of its trials.'),
  unit: named('MetricUnit', z.enum(METRIC_UNITS)),
  ratio: ratio
    .optional()
    .describe(
      "Its value ÷ the baseline's, as a geometric mean of trials. A value under the floor counts as the floor.",
    ),
  verdict: verdict.optional().describe('`slower` is more, and `faster` is less.'),
  outcome: z
    .enum(['regression', 'unconfirmed', 'faster', 'same', 'inconclusive'])
    .optional()
    .describe("In a check, on the working tree's side."),
  trials: z.array(amount).optional().describe("They pair with the first of the baseline's."),
  atImport: amount.optional().describe("The part of `value` that the suite's own imports cost."),
  calls: count.optional().describe('Of `memory`: how many calls the peak was taken over.'),
  parts: startupParts.optional().describe('Of `startup`. They add up to `value`.'),
  compressedBytes: count.optional().describe('Of `size`: with each file gzipped.'),
  files: z.array(loadedFile).optional().describe('Of `size`: the largest, largest first.'),
  note: z.string().optional().describe('What the value leaves out.'),
});

export const metrics = object('Metrics', perMetric(metric));
export const missingMetrics = object('MissingMetrics', perMetric(z.string()));
export const metricSettings = object(
  'MetricSettings',
  perMetric(object('MetricLimits', { thresholdPercent: amount, floor: z.number().positive() })),
);

export type MetricResult = z.infer<typeof metric>;
export type StartupParts = z.infer<typeof startupParts>;
export type LoadedFile = z.infer<typeof loadedFile>;
