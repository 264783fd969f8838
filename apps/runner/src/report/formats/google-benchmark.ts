import { isMeasured } from '../../findings/subjects.js';
import {
  cpuNsPerCall,
  median,
  standardDeviation,
  trialTimesNs,
} from '../../findings/trial-times.js';
import { byMetric } from '../../model/metrics.js';
import type { StoredMeasured } from '../../model/stored-result.js';
import { asciiJson } from './ascii-json.js';
import type { Format } from './format.js';
import { namedSubjects } from './names.js';

/** Google Benchmark's JSON. A trial is a repetition. Its way to list a failure has zero times. */
export const render: Format = (result) =>
  asciiJson({
    context: {
      executable: 'twinbench',
      date: result.startedAt,
      num_cpus: result.machine?.cpus,
      cpu: result.machine?.cpu,
      platform: result.machine?.platform,
      arch: result.machine?.arch,
      commit: result.commit?.sha,
      dirty: result.commit?.dirty,
    },
    benchmarks: namedSubjects(result)
      .filter(isMeasured)
      .flatMap(({ name, variant }, index) => entries(name, variant, index)),
  });

function entries(name: string, variant: StoredMeasured, index: number): object[] {
  const { trials, bytes, items } = variant;
  const real = trialTimesNs(variant);
  const measuredCpu = real.map((_, at) => cpuNsPerCall(trials[at]));
  // compare.py stops at an entry without a CPU time, so the label owns up to the stand-in.
  const cpu = real.map((ns, at) => measuredCpu[at] ?? ns);
  const notes = [
    ...variant.warnings.map(({ code }) => code),
    ...(measuredCpu.includes(undefined) ? ['cpu_time repeats real_time'] : []),
  ];
  const shared = {
    family_index: index,
    per_family_instance_index: 0,
    run_name: name,
    repetitions: real.length,
    threads: 1,
    time_unit: 'ns',
    label: notes.join(', ') || undefined,
  };
  // As user counters, which have no place for a unit but their name.
  const counters = Object.fromEntries(
    byMetric(variant.metrics).map(([metric, { value, unit }]) => [`${metric}_${unit}`, value]),
  );
  const repetitions = real.map((ns, at) => ({
    name,
    ...shared,
    run_type: 'iteration',
    repetition_index: at,
    iterations: trials[at]?.calls ?? 1,
    real_time: ns,
    cpu_time: cpu[at],
    bytes_per_second: bytes === undefined ? undefined : (1e9 * bytes) / ns,
    items_per_second: items === undefined ? undefined : (1e9 * items) / ns,
    ...counters,
  }));
  if (trials.length < 2) return repetitions;
  const aggregates = {
    mean: [variant.nsPerCall, variant.cpuNsPerCall ?? variant.nsPerCall],
    median: [real, cpu].map(median),
    stddev: [real, cpu].map(standardDeviation),
  };
  return [
    ...repetitions,
    ...Object.entries(aggregates).map(([aggregate, [realNs, cpuNs]]) => ({
      name: `${name}_${aggregate}`,
      ...shared,
      run_type: 'aggregate',
      aggregate_name: aggregate,
      aggregate_unit: 'time',
      iterations: trials.length,
      real_time: realNs,
      cpu_time: cpuNs,
      ...(aggregate === 'mean' && counters),
    })),
  ];
}
