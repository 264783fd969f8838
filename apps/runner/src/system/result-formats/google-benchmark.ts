import { groupBy } from '../../model/group-by.js';
import { NO_MACHINE } from '../../model/machine.js';
import * as z from '../../vendor/zod.js';
import { exportedWarning, parseExportedName } from './exported-names.js';
import { someHas, time } from './fields.js';
import type { Benchmark, ForeignRun, ResultFormat, Timed, Untimed } from './format.js';
import { marginOf, meanOf, trialOf } from './samples.js';
import { NS_PER } from './units.js';

const row = z.object({
  name: z.string(),
  run_name: z.string().optional(),
  family_index: z.int().default(0),
  per_family_instance_index: z.int().default(0),
  aggregate_name: z.string().optional(),
  iterations: z.number().default(1),
  real_time: time.nullish(),
  cpu_time: time.nullish(),
  time_unit: z.enum(['ns', 'us', 'ms', 's']).default('ns'),
  bytes_per_second: z.number().nullish(),
  items_per_second: z.number().nullish(),
  label: z.string().default(''),
  error_occurred: z.boolean().optional(),
  error_message: z.string().optional(),
  skipped: z.boolean().optional(),
  skip_message: z.string().optional(),
});
type Row = z.infer<typeof row>;

// Only twinbench's export has the fields from `cpu` on.
const context = z.object({
  executable: z.string().optional(),
  date: z.string().optional(),
  num_cpus: z.int().optional(),
  cpu: z.string().optional(),
  platform: z.string().default(NO_MACHINE.platform),
  arch: z.string().default(NO_MACHINE.arch),
  commit: z.string().optional(),
  dirty: z.boolean().catch(false),
});
const schema = z.object({ context, benchmarks: z.array(row) });

const STRING_OR_NON_NUMBER = /("[^"\\]*(?:\\.[^"\\]*)*")|-?(?:NaN|Infinity)/g;
const AGGREGATE_ENDING = /^(.*)_(mean|median|stddev|cv|BigO|RMS)$/s;
const NO_CPU_TIME = 'cpu_time repeats real_time';

/** A benchmark has a row for each repetition, which becomes a trial, and one for each aggregate. */
export const googleBenchmark: ResultFormat = {
  label: 'Google Benchmark (--benchmark_format=json)',
  // It writes a counter that is not finite as JavaScript would.
  toJson: (text) =>
    /^\{\s*"context"/.test(text)
      ? text.replace(STRING_OR_NON_NUMBER, (_, string) => string ?? 'null')
      : text,
  recognises: (json) => 'context' in json && someHas(json.benchmarks, 'iterations'),
  read(json) {
    const file = schema.parse(json);
    const isOurs = file.context.executable === 'twinbench';
    const rows = file.benchmarks
      .map(withRunName)
      .filter(({ aggregate_name }) => aggregate_name !== 'BigO' && aggregate_name !== 'RMS')
      // Random interleaving shuffles them.
      .sort(
        (a, b) =>
          a.family_index - b.family_index ||
          a.per_family_instance_index - b.per_family_instance_index,
      );
    const benchmarks = groupBy(rows, (one) => [
      one.run_name,
      one.family_index,
      one.per_family_instance_index,
    ]).map((group): Benchmark => {
      const name = group[0].run_name as string;
      const exported = isOurs ? parseExportedName(name) : undefined;
      if (exported) return { ...exported, outcome: exportedOutcome(group) };
      return { suite: name.split('/')[0] as string, name, outcome: outcomeOf(group) };
    });
    const date = file.context.date?.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');
    // Old versions write a local time with no zone, which names no moment.
    const startedAt = z.iso.datetime({ offset: true }).safeParse(date).data;
    return [{ startedAt, benchmarks, ...(isOurs && exportedOrigin(file.context)) }];
  },
};

/** Old versions mark an aggregate only by the end of its name. */
function withRunName(one: Row): Row {
  if (one.run_name !== undefined) return one;
  const [, run_name = one.name, aggregate_name] = AGGREGATE_ENDING.exec(one.name) ?? [];
  return { ...one, run_name, aggregate_name };
}

function inNs(one: Row | undefined, field: 'real_time' | 'cpu_time'): number | undefined {
  const value = one?.[field];
  return one && typeof value === 'number' ? value * NS_PER[one.time_unit] : undefined;
}

function outcomeOf(rows: Row[]): Timed | Untimed {
  for (const one of rows) {
    if (one.error_occurred) return { status: 'error', message: one.error_message || 'It failed.' };
    if (one.skipped) return { status: 'skipped', message: one.skip_message || 'No reason given.' };
  }
  const aggregate = (name?: string): Row[] => rows.filter((one) => one.aggregate_name === name);
  const trials = aggregate(undefined).flatMap((one) => {
    const ns = inNs(one, 'real_time');
    return ns === undefined ? [] : trialOf(ns, Math.max(1, one.iterations), inNs(one, 'cpu_time'));
  });
  const [mean] = aggregate('mean');
  const [nsPerCall, cpuNsPerCall] = (['real_time', 'cpu_time'] as const).map((field) => {
    const times = (mean ? [mean] : aggregate(undefined)).flatMap((one) => inNs(one, field) ?? []);
    return times.length > 0 ? meanOf(times) : undefined;
  });
  if (nsPerCall === undefined) return { status: 'error', message: 'It has no real_time.' };
  if (!mean || trials.length > 0) return { nsPerCall, cpuNsPerCall, trials };
  // An aggregate's `iterations` is the number of repetitions.
  const deviation = inNs(aggregate('stddev')[0], 'real_time') ?? 0;
  return { nsPerCall, cpuNsPerCall, margin: marginOf(nsPerCall, deviation, mean.iterations) };
}

function exportedOutcome(rows: [Row, ...Row[]]): Timed | Untimed {
  const [first] = rows;
  const notes = first.label.split(', ').filter(Boolean);
  const hasCpuTime = !notes.includes(NO_CPU_TIME);
  const outcome = outcomeOf(hasCpuTime ? rows : rows.map((one) => ({ ...one, cpu_time: null })));
  if ('status' in outcome) return outcome;
  const seconds = (inNs(first, 'real_time') ?? 0) / NS_PER.s;
  const perCall = (rate?: number | null): number | undefined =>
    rate ? Number((rate * seconds).toPrecision(12)) : undefined;
  return {
    ...outcome,
    bytes: perCall(first.bytes_per_second),
    items: perCall(first.items_per_second),
    warnings: notes.filter((note) => note !== NO_CPU_TIME).map(exportedWarning),
  };
}

function exportedOrigin(origin: z.infer<typeof context>): Pick<ForeignRun, 'commit' | 'machine'> {
  const { cpu, num_cpus: cpus = 0, platform, arch, commit: sha, dirty } = origin;
  return {
    commit: sha === undefined ? undefined : { sha, dirty },
    machine: cpu === undefined ? undefined : { ...NO_MACHINE, cpu, cpus, platform, arch },
  };
}
