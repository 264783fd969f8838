import { groupBy } from '../../model/group-by.js';
import * as z from '../../vendor/zod.js';
import { parseExportedName } from './exported-names.js';
import { epochMs } from './fields.js';
import type { Benchmark, ForeignRun, ResultFormat } from './format.js';
import { meanOf } from './samples.js';
import { toNsPerCall } from './units.js';

// The action stores whatever a custom tool gave it, so a value may be text or missing.
const bench = z.object({
  name: z.string(),
  value: z.union([z.number(), z.string()]).nullish(),
  unit: z.string().default(''),
});
const entry = z.object({
  commit: z.object({ id: z.string() }),
  date: epochMs,
  tool: z.string().optional(),
  benches: z.array(bench),
});
const schema = z.object({ entries: z.record(z.string(), z.array(entry)) });

const ASSIGNMENT = /^window\.BENCHMARK_DATA\s*=\s*/;
// The action gives these statistics of Google Benchmark's the unit of a time.
const GOOGLE_STATISTIC = /_(stddev|cv|BigO|RMS)$/;
const EXPORTED_UNIT = 'ns/call';

/** One assignment of JSON, which is parsed and never run. Each of its charts becomes a suite. */
export const githubActionBenchmark: ResultFormat = {
  label: 'github-action-benchmark (data.js)',
  isSeries: true,
  toJson: (text) => (ASSIGNMENT.test(text) ? text.replace(ASSIGNMENT, '').replace(/;$/, '') : text),
  recognises: (json) => 'entries' in json && 'lastUpdate' in json,
  read: (json) =>
    Object.entries(schema.parse(json).entries).flatMap(([suite, entries]) =>
      entries.map((one) => runOf(suite, one)),
    ),
};

function runOf(suite: string, { commit, date, tool, benches }: z.infer<typeof entry>): ForeignRun {
  const isGoogle = tool === 'googlecpp';
  const benchmarks: Benchmark[] = [];
  const leftOut: string[] = [];
  // Google Benchmark's repetitions share a name. Other namesakes are different benchmarks.
  const groups = isGoogle
    ? groupBy(benches, ({ name }) => name)
    : benches.map((one) => [one] as const);
  for (const repetitions of groups) {
    const { name, unit } = repetitions[0];
    const nsPerCall = meanOf(repetitions.map((one) => nsOf(one) ?? NaN));
    if (Number.isNaN(nsPerCall) || (isGoogle && GOOGLE_STATISTIC.test(name))) {
      leftOut.push(`${suite}: ${name} (${unit || 'no unit'})`);
      continue;
    }
    const exported = unit === EXPORTED_UNIT ? parseExportedName(name) : undefined;
    benchmarks.push({ ...(exported ?? { suite, name }), outcome: { nsPerCall } });
  }
  return { startedAt: date, commit: { sha: commit.id, dirty: false }, benchmarks, leftOut };
}

function nsOf({ value, unit }: z.infer<typeof bench>): number | undefined {
  const amount = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  // Go's first unit is followed by the rest of its line: "ns/op\t 16 B/op".
  const firstUnit = unit.replace(/\s+\d.*$/s, '');
  return typeof amount === 'number' ? toNsPerCall(amount, firstUnit) : undefined;
}
