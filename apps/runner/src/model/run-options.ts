import type { ParamValue } from '@twinbench/kernel';
import type { CaseResult, Result, WasmTier } from './result.js';

export interface Progress {
  /** What is being measured, or that suites are still being listed. */
  label: string;
  casesDone: number;
  cases: number;
  trialsDone: number;
  /** At most, or with `trials` about. Absent while suites are being listed. */
  remainingNs?: number;
}

/** The options of `twinbench run`, by the same names. */
export interface RunOptions {
  /** Files, folders or built-ins' names. Defaults to all the built-ins. */
  suites?: readonly (string | URL)[];
  filter?: string;
  params?: Record<string, ParamValue | readonly ParamValue[]>;
  full?: boolean;
  trials?: number;
  /** In percent. */
  threshold?: number;
  /** In percent, for all of a run's comparisons together. */
  confidence?: number;
  /** In seconds, as are `totalBudget` and `timeout`. */
  budget?: number;
  totalBudget?: number;
  timeout?: number;
  seed?: number;
  wasmTier?: WasmTier;
  /** Also count cycles, instructions, misses, page faults and context switches, where possible. */
  counters?: boolean;
  /** What to compare beside time. It is taken after the timing, in workers of its own. */
  metrics?: readonly ('allocation' | 'memory' | 'startup' | 'size')[];
  /** In percent, by metric. */
  metricThresholds?: { allocation?: number; memory?: number; startup?: number; size?: number };
  /** The difference under which a change is noise: in bytes, or for `startup` in nanoseconds. */
  metricFloors?: { allocation?: number; memory?: number; startup?: number; size?: number };
  /** After the timing, sample each variant to show where its time goes. */
  profile?: boolean;
  /** The same, only for variants that are slower, and their baselines. */
  profileSlower?: boolean;
  /** Measures one part of the cases: `'2/4'` is the second of four. */
  shard?: `${number}/${number}`;
  /** Where to save the result, which is kept up to date as cases finish. */
  json?: string;
  /** `false` measures without waiting for other runs on this machine. */
  lock?: boolean;
  /** Aborting it ends the workers. Once measuring has begun, the result holds the finished cases. */
  signal?: AbortSignal;
  /** Told when the run waits for another, or cannot. */
  onNotice?(message: string): void;
  onProgress?(progress: Progress): void;
  onCase?(finished: CaseResult, soFar: Result): void;
}

export type Observer = Pick<RunOptions, 'onProgress' | 'onCase' | 'onNotice' | 'signal'>;
