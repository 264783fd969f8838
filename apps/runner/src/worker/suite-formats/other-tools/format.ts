import type { Params, Work } from '@twinbench/kernel';
import type { Grid } from '../../../model/suite.js';
import type { Overrides } from '../../loader/overrides.js';

/** One benchmark of another tool. It becomes a variant. */
export interface Benchmark {
  suite: string;
  name: string;
  grid?: Grid;
  isBaseline?: boolean;
  /** Why it cannot be measured. It is then skipped. */
  refusal?: string;
  setUp(params: Params): Work | Promise<Work>;
}

/**
 * Takes benchmarks at the moment when the tool would time them. In a variant's worker the file is
 * held there, so that the benchmark sees the state that it would have seen under the tool.
 */
export interface Recorder {
  file: string;
  run(benchmarks: Benchmark[]): Promise<void>;
  /** For a call that cannot wait. It holds the file by throwing. */
  runSync(benchmarks: Benchmark[]): void;
  /** A name that no earlier call gave. By default it is the file's path in its project. */
  newSuite(name?: string): string;
}

export interface StandIn extends Partial<Omit<Overrides, 'standIns'>> {
  /** What the file gets in place of the tool's package. */
  exports: object;
  /** For a tool that runs what a file declares. Other files are scripts, which run themselves. */
  afterImport?(): Promise<void>;
}

export type SuiteFormat = (recorder: Recorder) => StandIn | Promise<StandIn>;

/** A function from the user's file. */
export type Callback = (...args: unknown[]) => unknown;

/** The error that makes a variant `skipped`. */
export function refused(message: string): Error {
  return Object.assign(new Error(message), { code: 'TWINBENCH_UNAVAILABLE' });
}

export function isRefusal(error: unknown): error is Error {
  return Object(error).code === 'TWINBENCH_UNAVAILABLE';
}

/** A benchmark that only reports why part of a file gave none. */
export function failing(suite: string, name: string, error: unknown): Benchmark {
  return { suite, name, setUp: () => Promise.reject(error) };
}

/** The error may come of reading a placeholder, so it does not fail the run. */
export function stoppedEarly(suite: string, error: unknown): Benchmark {
  const refusal = `It stopped after a run, whose results are placeholders here, so any later benchmarks are missing: ${error}`;
  return { ...failing(suite, '(the rest)', error), refusal };
}
