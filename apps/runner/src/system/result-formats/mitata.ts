import type { Machine } from '@twinbench/host';
import type { ParamValue } from '@twinbench/kernel';
import { NO_MACHINE } from '../../model/machine.js';
import * as z from '../../vendor/zod.js';
import { epochMs, someHas, time } from './fields.js';
import type { ResultFormat, Timed, Untimed } from './format.js';
import { marginOf, meanOf } from './samples.js';

const run = z.object({
  args: z.record(z.string(), z.custom<unknown>()).default({}),
  stats: z.object({ avg: time, samples: z.array(z.number()).nullish() }).optional(),
  error: z.custom<unknown>().optional(),
});
const context = z.object({
  now: epochMs.optional(),
  arch: z.string().nullish(),
  cpu: z.object({ name: z.string().nullish() }).optional(),
});
const schema = z.object({
  context,
  layout: z.array(z.object({ name: z.string().nullish() })).default([]),
  benchmarks: z.array(
    z.object({
      alias: z.string(),
      group: z.int().default(0),
      baseline: z.boolean().optional(),
      runs: z.array(run),
    }),
  ),
});

/** Times are in nanoseconds. A benchmark has a run for each combination of its arguments. */
export const mitata: ResultFormat = {
  label: "mitata 1 (run({ format: 'json' }))",
  recognises: ({ benchmarks }) => someHas(benchmarks, 'runs') && someHas(benchmarks, 'alias'),
  read(json) {
    const file = schema.parse(json);
    const benchmarks = file.benchmarks.flatMap(({ alias, group, baseline, runs }) =>
      runs.map((one) => ({
        suite: file.layout[group]?.name ?? 'mitata',
        params: Object.fromEntries(
          Object.entries(one.args).map(([name, value]) => [name, toParam(value)]),
        ),
        name: alias,
        isBaseline: baseline,
        outcome: outcomeOf(one),
      })),
    );
    return [{ startedAt: file.context.now, machine: machineOf(file.context), benchmarks }];
  },
};

function toParam(value: unknown): ParamValue {
  return typeof value === 'object' ? JSON.stringify(value) : (value as ParamValue);
}

function outcomeOf({ stats, error }: z.infer<typeof run>): Timed | Untimed {
  if (!stats) {
    const message: unknown = Object(error).message ?? error;
    return { status: 'error', message: typeof message === 'string' ? message : 'It threw.' };
  }
  const { avg, samples } = stats;
  if (!samples?.length) return { nsPerCall: avg };
  const deviation = Math.sqrt(meanOf(samples.map((ns) => (ns - avg) ** 2)));
  return { nsPerCall: avg, margin: marginOf(avg, deviation, samples.length) };
}

/** `arch` is as in `x64-linux`. The number of CPUs is not recorded. */
function machineOf({ cpu, arch: target }: z.infer<typeof context>): Machine | undefined {
  if (!cpu?.name) return undefined;
  const [arch, ...system] = (target ?? NO_MACHINE.arch).split('-');
  const platform = system.join('-') || NO_MACHINE.platform;
  return { ...NO_MACHINE, cpu: cpu.name, arch: arch as string, platform };
}
