import { stringify } from 'csv-stringify/sync';
import { outcomeOf, reliableRatio, type Subject } from '../../findings/subjects.js';
import { METRIC_NAMES, METRICS } from '../../model/metrics.js';
import { UNBOUNDED } from '../../model/reliability.js';
import type { MetricResult } from '../../model/schema/metrics.js';
import type { StoredMeasured, StoredResult } from '../../model/stored-result.js';
import { plain } from '../terminal/layout.js';
import type { Format } from './format.js';
import { namedSubjects } from './names.js';

type Cell = string | number | boolean | undefined;
type Column = (subject: Subject & { name: string }) => Cell;

function ifMeasured(pick: (variant: StoredMeasured) => Cell): Column {
  return ({ variant }) => (variant.status === 'ok' ? pick(variant) : undefined);
}

/** JSON has no infinity, so a result holds a stand-in, which is no figure to plot. */
function bound(value: number | undefined): Cell {
  return value !== undefined && value > 1 / UNBOUNDED && value < UNBOUNDED ? value : undefined;
}

const COLUMNS: Record<string, Column> = {
  name: ({ name }) => name,
  suite: ({ of }) => of.suite,
  file: ({ of }) => of.file,
  variant: ({ variant }) => variant.name,
  backend: ({ variant }) => variant.backend,
  status: ({ variant }) => variant.status,
  outcome: outcomeOf,
  ns_per_call: ifMeasured(({ nsPerCall }) => nsPerCall),
  baseline: ({ against }) => against?.name,
  baseline_ns_per_call: ({ against }) => (against?.status === 'ok' ? against.nsPerCall : undefined),
  ratio: (subject) => reliableRatio(subject)?.estimate,
  ratio_low: (subject) => bound(reliableRatio(subject)?.low),
  ratio_high: (subject) => bound(reliableRatio(subject)?.high),
  trials: ifMeasured(({ trials }) => trials.length || undefined),
  cpu_ns_per_call: ifMeasured(({ cpuNsPerCall }) => cpuNsPerCall),
  p50_ns: ifMeasured(({ tail }) => tail?.p50Ns),
  p99_ns: ifMeasured(({ tail }) => tail?.p99Ns),
  heap_bytes_per_call: ifMeasured(({ heapBytesPerCall }) => heapBytesPerCall),
  items_per_call: ifMeasured(({ items }) => items),
  bytes_per_call: ifMeasured(({ bytes }) => bytes),
  memory_bytes: ifMeasured(({ memoryBytes }) => memoryBytes),
  cycles_per_call: ifMeasured(({ counters }) => counters?.cycles),
  instructions_per_call: ifMeasured(({ counters }) => counters?.instructions),
  branch_misses_per_call: ifMeasured(({ counters }) => counters?.branchMisses),
  cache_misses_per_call: ifMeasured(({ counters }) => counters?.cacheMisses),
  page_faults_per_call: ifMeasured(({ counters }) => counters?.pageFaults),
  context_switches_per_call: ifMeasured(({ counters }) => counters?.contextSwitches),
  warnings: ({ variant }) => variant.warnings.map(({ code }) => code).join(' '),
  message: ({ variant }) => (variant.status === 'ok' ? undefined : variant.message),
};

/** Only for the metrics that a result has. */
function metricColumns({ cases }: StoredResult): Record<string, Column> {
  const all = cases.flatMap(({ variants }) => variants).filter((one) => one.status === 'ok');
  const names = METRIC_NAMES.filter((name) =>
    all.some(({ metrics, missingMetrics }) => metrics?.[name] ?? missingMetrics?.[name]),
  );
  return Object.fromEntries(
    names.flatMap((name) => {
      const of = (pick: (metric: MetricResult) => Cell): Column =>
        ifMeasured(({ metrics }) => metrics?.[name] && pick(metrics[name]));
      // `memory_bytes` is taken by what a suite states of itself.
      const prefix = name === 'memory' ? 'peak_memory' : name;
      const { unit } = METRICS[name];
      const columns: Record<string, Column> = {
        [unit]: of(({ value }) => value),
        ...(name === 'size' && { compressed_bytes: of(({ compressedBytes }) => compressedBytes) }),
        [`baseline_${unit}`]: ({ against }) =>
          against?.status === 'ok' ? against.metrics?.[name]?.value : undefined,
        ratio: of(({ ratio }) => ratio?.estimate),
        ratio_low: of(({ ratio }) => bound(ratio?.low)),
        ratio_high: of(({ ratio }) => bound(ratio?.high)),
        outcome: of(({ outcome, verdict }) => outcome ?? verdict),
      };
      return Object.entries(columns).map(([ending, column]) => [`${prefix}_${ending}`, column]);
    }),
  );
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Text that starts with one gets
 * another, which the library's `escape_formulas` omits, so that `=1` and `'=1` stay apart.
 */
function asText(text: string): string {
  return plain(text.replace(/\r?\n/g, ' ')).replace(/^(?='|\s*[-=+@＝＋－＠])/, "'");
}

/** RFC 4180, with a row for each variant of each case. The parameters' columns come last. */
export const render: Format = (result) => {
  const params = [...new Set(result.cases.flatMap((one) => Object.keys(one.params)))].sort();
  const columns = { ...COLUMNS, ...metricColumns(result) };
  const rows = namedSubjects(result).map((subject) => [
    ...Object.values(columns).map((column) => column(subject)),
    ...params.map((name) =>
      Object.hasOwn(subject.of.params, name) ? subject.of.params[name] : '',
    ),
  ]);
  return stringify([[...Object.keys(columns), ...params.map((name) => `param_${name}`)], ...rows], {
    record_delimiter: 'windows',
    // Where the comma is the decimal sign, spreadsheets start a new cell at a semicolon.
    quoted_match: ';',
    cast: { string: asText, boolean: String },
  });
};
