// The options of a measurement, for the command line, the config file and the library alike.

import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import * as z from '../vendor/zod.js';
import { METRIC_NAMES, type MetricName } from './metrics.js';
import { paramValue } from './param-value.js';
import type { RunOptions } from './run-options.js';

/** Percentages and seconds, as the options take them. */
export const DEFAULTS = {
  threshold: 2,
  confidence: 99,
  /** A case's budget is this for each of its variants, and more under a fine threshold. */
  budgetPerVariant: 4.7,
  fineBudgetPerVariant: 9,
  fineThreshold: 1,
  timeout: 30,
  /** The largest cases of a whole matrix can take many seconds a call. */
  fullTimeout: 300,
  /** Keeps the default run of the built-ins under two minutes, however many cases they have. */
  builtInsBudget: 108,
} as const;

export interface OptionEntry {
  /** Its message completes "--trials …". */
  schema: z.ZodType;
  /** The name of its value says how the typed text is read. */
  flag?: string;
  help?: string;
  /** It chooses a part of one run, or a place for it, and so has no place in the config file. */
  oneOff?: true;
}

const seconds = z.number('must be a number of seconds, above 0').positive().optional();
export const percentage = z.number('must be a percentage, 0 or more').min(0);
const text = z.string('must be text').optional();
const yesOrNo = z.boolean('must be true or false');
const callback = z.custom((value) => typeof value === 'function', 'must be a function').optional();
const toPath = (value: unknown): unknown =>
  value instanceof URL && value.protocol === 'file:' ? fileURLToPath(value) : value;
const path = z.preprocess(toPath, z.string('must be a file, a folder or a built-in'));
const paramValues = z.union(
  [paramValue().transform((value) => [value]), z.array(paramValue()).min(1)],
  'must be a string, a number, a boolean or a list of those',
);

const SHARD_RULE = 'must be I/N, with I from 1 to N, such as 2/4';
const shard = z
  .string(SHARD_RULE)
  .refine((value) => {
    const [, index = 0, count = 0] = (/^(\d{1,6})\/(\d{1,6})$/.exec(value) ?? []).map(Number);
    return index >= 1 && index <= count;
  }, SHARD_RULE)
  .transform((value) => {
    const [index, count] = value.split('/').map(Number) as [number, number];
    return { index, count };
  });

const METRIC_WORDS = `${METRIC_NAMES.slice(0, -1).join(', ')} or ${METRIC_NAMES.at(-1)}`;
const metricList = z.preprocess(
  (value) => (typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value),
  z
    .array(z.enum(METRIC_NAMES, `must be ${METRIC_WORDS}`), `must be a list of ${METRIC_WORDS}`)
    .transform((names) => METRIC_NAMES.filter((name) => names.includes(name))),
);
const floor = z.number('must be a number of bytes or nanoseconds, above 0').positive();

function tableByMetric(
  value: z.ZodType<number>,
  example: string,
): z.ZodType<Partial<Record<MetricName, number>>> {
  return z
    .record(z.string(), value, `must be an object, such as ${example}`)
    .refine(
      (table) => Object.keys(table).every((key) => METRIC_NAMES.includes(key as MetricName)),
      `must name only ${METRIC_WORDS}`,
    );
}

export const OPTIONS = {
  suites: {
    schema: z.array(path, 'must be a list of files, folders or built-ins').default([]),
  },
  filter: {
    oneOff: true,
    schema: text,
    flag: '--filter <text>',
    help: 'only cases or variants whose name holds this text',
  },
  params: {
    oneOff: true,
    schema: z.record(z.string(), paramValues, 'must be an object').default({}),
    flag: '--param <name=value>',
    help: "replace a parameter's values; repeat it, or use commas",
  },
  full: {
    oneOff: true,
    schema: yesOrNo.default(false),
    flag: '--full',
    help: "run each suite's whole matrix",
  },
  shard: {
    oneOff: true,
    schema: shard.optional(),
    flag: '--shard <I/N>',
    help: 'measure part I of N of the cases, for `twinbench merge` to join',
  },
  json: {
    oneOff: true,
    schema: text,
    flag: '--json <file>',
    help: 'also save the result to this file',
  },
  trials: {
    schema: z.int('must be a whole number from 1 to 10,000').min(1).max(10_000).optional(),
    flag: '--trials <count>',
    help: 'run exactly this many trials of each case',
  },
  threshold: {
    schema: percentage.default(DEFAULTS.threshold),
    flag: '--threshold <percent>',
    help: `the smallest difference that counts (default: ${DEFAULTS.threshold})`,
  },
  confidence: {
    schema: z
      .number('must be a percentage, at least 50 and below 100')
      .min(50)
      .lt(100)
      .default(DEFAULTS.confidence),
    flag: '--confidence <percent>',
    help: `for all comparisons together (default: ${DEFAULTS.confidence})`,
  },
  budget: {
    schema: seconds,
    flag: '--budget <seconds>',
    help: `how long a case may take to settle (default: ${DEFAULTS.budgetPerVariant} for each variant)`,
  },
  totalBudget: {
    schema: seconds,
    flag: '--total-budget <seconds>',
    help: `the same for the whole run (default: ${DEFAULTS.builtInsBudget} without suites or --full)`,
  },
  timeout: {
    schema: seconds,
    flag: '--timeout <seconds>',
    help: `the longest a worker may stay silent (default: ${DEFAULTS.timeout}; ${DEFAULTS.fullTimeout} with --full)`,
  },
  seed: {
    schema: z
      .int('must be a whole number from 0 to 4,294,967,295')
      .min(0)
      .max(2 ** 32 - 1)
      .default(() => randomInt(2 ** 32)),
    flag: '--seed <number>',
    help: 'for the order in which variants run (default: random)',
  },
  counters: {
    schema: yesOrNo.default(false),
    flag: '--counters',
    help: 'also count cycles, instructions, misses, faults and switches',
  },
  metrics: {
    schema: metricList.default([]),
    flag: '--metrics <names>',
    help: `also compare ${METRIC_WORDS}; use commas`,
  },
  metricThresholds: {
    schema: tableByMetric(percentage, '{ "memory": 10 }').default({}),
  },
  metricFloors: {
    schema: tableByMetric(floor, '{ "size": 5000 }').default({}),
  },
  profile: {
    schema: yesOrNo.default(false),
    flag: '--profile',
    help: 'afterwards, sample each variant to show where its time goes',
  },
  profileSlower: {
    schema: yesOrNo.default(false),
    flag: '--profile-slower',
    help: 'the same, only for what is slower and what it was compared with',
  },
  lock: {
    schema: yesOrNo.default(true),
    flag: '--no-lock',
    help: 'do not wait for other runs on this machine',
  },
  wasmTier: {
    schema: z
      .enum(['turbofan', 'liftoff', 'default'], 'must be turbofan, liftoff or default')
      .default('turbofan'),
    flag: '--wasm-tier <tier>',
    help: 'turbofan, liftoff or default (default: turbofan)',
  },
  signal: {
    oneOff: true,
    schema: z.instanceof(AbortSignal, { error: 'must be an AbortSignal' }).optional(),
  },
  onNotice: { oneOff: true, schema: callback },
  onProgress: { oneOff: true, schema: callback },
  onCase: { oneOff: true, schema: callback },
} satisfies Record<keyof RunOptions, OptionEntry>;
