import type { TrialFigures } from '../../model/result.js';
import * as z from '../../vendor/zod.js';
import { someHas, time } from './fields.js';
import type { Benchmark, ResultFormat } from './format.js';
import { meanOf, trialOf } from './samples.js';
import { NS_PER } from './units.js';

const result = z.object({
  command: z.string(),
  mean: time,
  user: time.optional(),
  system: time.optional(),
  times: z.array(time).nullish(),
  exit_codes: z.array(z.int().nullable()).default([]),
  parameters: z.record(z.string(), z.string()).default({}),
});
const schema = z.object({ results: z.array(result) });

// A quick command is run thousands of times, and an interval takes time in the square of its trials.
const MAX_TRIALS = 200;

const FAILED_RUNS = {
  code: 'exit-code',
  message: 'The command failed in some of its runs, and hyperfine was told to ignore that.',
};

/** Times are in seconds, whatever `--time-unit` was. Each run is a fresh process, and so a trial. */
export const hyperfine: ResultFormat = {
  label: 'hyperfine (--export-json FILE)',
  recognises: ({ results }) => someHas(results, 'command'),
  read: (json) => [{ benchmarks: schema.parse(json).results.map(benchmarkOf) }],
};

function benchmarkOf(one: z.infer<typeof result>): Benchmark {
  const { command, mean, user, system = 0, times, exit_codes, parameters } = one;
  const params = Object.entries(parameters).map(([name, text]) => {
    const isNumber = Number.isFinite(Number(text)) && `${Number(text)}` === text;
    return [name, isNumber ? Number(text) : text];
  });
  return {
    suite: 'hyperfine',
    params: Object.fromEntries(params),
    name: command,
    outcome: {
      nsPerCall: mean * NS_PER.s,
      cpuNsPerCall: user === undefined ? undefined : (user + system) * NS_PER.s,
      trials: trialsOf(times ?? []),
      warnings: exit_codes.some((code) => code !== 0) ? [FAILED_RUNS] : [],
    },
  };
}

/** Past the limit, a trial is several consecutive runs. */
function trialsOf(seconds: number[]): TrialFigures[] {
  const size = Math.max(1, Math.ceil(seconds.length / MAX_TRIALS));
  return Array.from({ length: Math.ceil(seconds.length / size) }, (_, index) => {
    const runs = seconds.slice(index * size, (index + 1) * size);
    return { ...trialOf(meanOf(runs) * NS_PER.s, runs.length), rounds: runs.length };
  });
}
