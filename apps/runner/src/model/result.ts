// The result file, format 1, as this release writes it. The types, result.schema.json and the
// package's declarations all come from here. After a change, run `pnpm schema` and `pnpm api`.

import * as z from '../vendor/zod.js';
import { base } from './schema/base.js';
import { metricSettings, metrics, missingMetrics } from './schema/metrics.js';
import {
  amount,
  count,
  date,
  extended,
  KERNEL,
  named,
  namesakeFile,
  object,
  params,
  ratio,
  texts,
  verdict,
} from './schema/parts.js';
import { profile } from './schema/profile.js';
import { backendComparison, twinComparison } from './schema/twins.js';

const alpha = z.number().positive().max(1).optional();
const clock = object('ClockInfo', {
  source: z.string(),
  resolutionNs: amount,
  cpuStepNs: amount.optional().describe('Of a CPU clock that was too coarse to use.'),
});
const versions = z.object({ twinbench: z.string(), node: z.string(), v8: z.string() });
const wasmTier = named('WasmTier', z.enum(['turbofan', 'liftoff', 'default']));

export const machineSchema = named(
  'Machine',
  z.object({
    platform: z.string(),
    arch: z.string(),
    kernel: z.string(),
    cpu: z.string(),
    cpus: count,
    memoryBytes: amount,
  }),
  { from: '@twinbench/host' },
);

const warningCode = z.enum([
  'optimized-away',
  'cold',
  'unsteady',
  'disturbed',
  'no-baseline',
  'stateful',
  'unverified',
  'growing',
]);
const warning = object('Warning', { code: warningCode, message: z.string() });

const trial = object('TrialFigures', {
  rounds: z.number().positive(),
  calls: z.number().positive(),
  ownNs: z.number().describe("Elapsed time less the corrections, with the loop's overhead."),
  elapsedNs: amount,
  correctionsNs: z.record(z.string(), z.number()).optional().describe('By name.'),
  cpuNs: amount.optional(),
  delayedNs: amount
    .optional()
    .describe('At most this much of `ownNs` was spent waiting for threads that had no CPU.'),
  pauseNs: z.number().describe('How much longer the slowest batch took than the median one.'),
  overheadNsPerCall: z.number(),
});

const tail = object('Tail', {
  of: z.enum(['calls', 'batches']).describe("A batch's sample is the mean of its calls."),
  callsPerBatch: amount,
  p50Ns: amount,
  p99Ns: amount,
  maxNs: amount,
});

const setup = object('SetupTimes', {
  totalNs: amount,
  wasmCompileNs: amount.optional(),
  wasmInstantiateNs: amount.optional(),
});

const counters = object('Counters', {
  cycles: amount.optional(),
  instructions: amount.optional(),
  instructionsPerCycle: amount.optional(),
  branchMisses: amount.optional(),
  cacheMisses: amount.optional(),
  pageFaults: amount.optional(),
  contextSwitches: amount.optional(),
  note: z.string().optional().describe('Why some are absent, or are estimates.'),
});

const identity = object('VariantIdentity', {
  name: z.string(),
  backend: named('Backend', z.enum(['wasm', 'native']), KERNEL).optional(),
  algorithm: z.string().optional(),
  nodeOptions: texts.optional(),
  printed: z.string().optional().describe('The end of what one of its workers printed.'),
  warnings: z.array(warning),
});

export const measuredSchema = extended('MeasuredVariant', identity, {
  status: z.literal('ok'),
  nsPerCall: amount,
  elapsedNsPerCall: amount,
  cpuNsPerCall: amount.optional(),
  heapBytesPerCall: z.number(),
  items: amount.optional(),
  bytes: amount.optional(),
  memoryBytes: amount.optional(),
  counters: counters.optional().describe('Means per call, from `--counters`.'),
  profile: profile.optional().describe('From `--profile`.'),
  metrics: metrics.optional().describe('From `--metrics`.'),
  missingMetrics: missingMetrics.optional().describe('Why one that was asked for is absent.'),
  ratio: ratio.optional().describe("Its time ÷ the baseline's, if both were measured."),
  verdict: verdict.optional(),
  alpha: alpha.describe("Its interval's chance of error."),
  hint: z.string().optional().describe('Of an `inconclusive` one: what is known, or what to mend.'),
  inlined: z.boolean().describe('Whether V8 could inline the call into the timed loop.'),
  tail,
  setup,
  toolchain: named(
    'Toolchain',
    z.object({ compiler: z.string(), flags: texts }),
    KERNEL,
  ).optional(),
  trials: z
    .array(trial)
    .describe("Enough to redo the statistics. They pair with the first of the baseline's."),
});

const failure = named(
  'FailureStatus',
  z.enum(['error', 'crash', 'timeout', 'mismatch', 'skipped']),
);
export const failedSchema = extended('FailedVariant', identity, {
  status: failure,
  message: z.string(),
});

const outcome = named(
  'CheckOutcome',
  z.enum([
    'regression',
    'unconfirmed',
    'faster',
    'same',
    'inconclusive',
    'new',
    'skipped',
    'failed',
  ]),
);
const check = object('CheckedVariant', {
  variant: z.string(),
  outcome,
  thresholdPercent: amount,
  lostWith: z
    .enum(['file', 'variant'])
    .optional()
    .describe("On a `new` one that the base's own suite has: what no longer runs on the base."),
});

export const caseSchema = object('CaseResult', {
  suite: z.string(),
  file: z.string(),
  params,
  baseline: z.string(),
  alpha: alpha.describe('The chance of error of each interval that used all of its trials.'),
  check: check.optional().describe('Its variants are the base, then the working tree.'),
  shard: z.int().min(1).optional().describe('After a merge, the shard that measured it.'),
  variants: z.array(named('VariantResult', z.union([measuredSchema, failedSchema]))),
  twins: z.array(twinComparison).optional().describe('Variants of one algorithm on both backends.'),
});

const order = named('GrowthOrder', z.enum(['O(1)', 'O(log n)', 'O(n)', 'O(n log n)', 'O(n²)']));
const growthFit = object('GrowthFit', {
  order,
  error: amount.describe('The typical relative distance of a point from the fitted curve.'),
  exponent: z.number().describe('The slope of log time against log size.'),
  cliffs: z.array(z.object({ from: z.number(), to: z.number(), factor: amount })),
});
const growth = extended('Growth', growthFit, {
  suite: z.string(),
  file: namesakeFile,
  variant: z.string(),
  param: z.string(),
  params,
});

const shard = object('Shard', {
  index: z.int().min(1),
  count: z.int().min(1),
  plan: z.string().describe("A digest of the whole run's cases and variants."),
});
const origin = {
  startedAt: date,
  seed: count,
  machine: machineSchema,
  clock: clock.optional(),
  versions,
};
const mergedShard = named(
  `(Shard & Pick<Result, '${Object.keys(origin).join("' | '")}'>)`,
  shard.extend(origin),
);

export const resultSchema = object('Result', {
  format: z.literal(1),
  complete: z.boolean(),
  ...origin,
  commit: z.object({ sha: z.string(), dirty: z.boolean() }).optional(),
  base: base.optional().describe("A check's base."),
  command: texts.optional().describe('The arguments of `twinbench` that repeat the run.'),
  shard: shard.optional(),
  shards: z.array(mergedShard).optional().describe('What a merged result was made of.'),
  settings: z.object({
    thresholdPercent: amount,
    confidencePercent: z.number().positive().lt(100),
    comparisons: count,
    trials: count.optional(),
    wasmTier,
    nodeOptions: texts,
    metrics: metricSettings.optional().describe('Those that were asked for.'),
  }),
  cases: z.array(caseSchema),
  backends: z.array(backendComparison),
  growth: z.array(growth),
});

export type Result = z.infer<typeof resultSchema>;
export type CaseResult = z.infer<typeof caseSchema>;
export type VariantResult = MeasuredVariant | FailedVariant;
export type MeasuredVariant = z.infer<typeof measuredSchema>;
export type FailedVariant = z.infer<typeof failedSchema>;
export type FailureStatus = z.infer<typeof failure>;
export type Verdict = z.infer<typeof verdict>;
export type Ratio = z.infer<typeof ratio>;
export type Warning = z.infer<typeof warning>;
export type ClockInfo = z.infer<typeof clock>;
export type WasmTier = z.infer<typeof wasmTier>;
export type TrialFigures = z.infer<typeof trial>;
export type Tail = z.infer<typeof tail>;
export type SetupTimes = z.infer<typeof setup>;
export type Counters = z.infer<typeof counters>;
export type CheckedVariant = z.infer<typeof check>;
export type CheckOutcome = z.infer<typeof outcome>;
export type TwinComparison = z.infer<typeof twinComparison>;
export type BackendComparison = z.infer<typeof backendComparison>;
export type GrowthOrder = z.infer<typeof order>;
export type GrowthFit = z.infer<typeof growthFit>;
export type Growth = z.infer<typeof growth>;
export type Shard = z.infer<typeof shard>;
