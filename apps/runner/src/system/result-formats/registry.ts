import type { ResultFormat } from './format.js';
import { githubActionBenchmark } from './github-action-benchmark.js';
import { googleBenchmark } from './google-benchmark.js';
import { hyperfine } from './hyperfine.js';
import { mitata } from './mitata.js';
import { vitestOutput } from './vitest-output.js';
import { vitestReport } from './vitest-report.js';

export const RESULT_FORMATS: ResultFormat[] = [
  vitestOutput,
  vitestReport,
  mitata,
  hyperfine,
  googleBenchmark,
  githubActionBenchmark,
];
