// What `twinbench doctor --json` gives. `null` always means unknown.
import type { Machine } from '@twinbench/host';
import type { Backend } from '@twinbench/kernel';
import type { Ratio } from './result.js';

export interface CpuState {
  features: string[] | null;
  tscFeatures: string[] | null;
  /** Each that some CPU uses. */
  governors: string[] | null;
  turbo: boolean | null;
  /** What the kernel keeps time by. */
  clockSource: string | null;
}

export interface Load {
  /** Tasks that were running or ready to, on average over the last minute. */
  average: number;
  /** All that are online, since the average is the whole machine's, even in a container. */
  cpus: number;
}

/** In CPUs: 0.5 is 50 ms of every 100. `null` is unknown. */
export type CpuQuota = number | 'none' | null;

export interface Problem {
  code: string;
  /** A `fault` makes the machine unfit. A `warning` costs precision, time or a feature. */
  severity: 'fault' | 'warning';
  message: string;
  remedy: string;
}

export interface ClockFigures {
  name: string;
  source: string;
  readCostNs: number | null;
  resolutionNs: number | null;
}

export type TscState =
  { usable: true; frequencyHz: number; uncertaintyPpm: number } | { usable: false; reason: string };

export interface BackendState {
  kernel: string;
  backend: Backend;
  /** Absent if it loads. */
  error?: string;
}

export type SelfComparison =
  | { status: 'measured'; ratio: Ratio; trials: number; seconds: number; detectablePercent: number }
  | { status: 'locked' | 'too-slow' }
  | { status: 'failed'; message: string };

export interface Examination {
  machine: Machine;
  node: string;
  clocks: ClockFigures[];
  tsc: TscState;
  backends: BackendState[];
  counters: { counting: string[]; reasons: string[] };
  cpu: CpuState;
  load: Load | null;
  stolenPercent: number | null;
  cpuQuota: CpuQuota;
  thresholdPercent: number;
  comparison: SelfComparison;
}

export interface Diagnosis extends Examination {
  format: 1;
  verdict: 'fit' | 'unfit' | 'unknown';
  problems: Problem[];
}
