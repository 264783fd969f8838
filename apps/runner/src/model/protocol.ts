import type { CounterName } from '@twinbench/host/counters';
import type { Params, Toolchain } from '@twinbench/kernel';
import type { MetricName } from './metrics.js';
import type { ClockInfo, FailureStatus, SetupTimes } from './result.js';
import type { MetricResult } from './schema/metrics.js';
import type { Sampling } from './stacks.js';
import type { Listing } from './suite.js';

/** Requests and replies are lines of JSON on this descriptor, apart from anything printed. */
export const CHANNEL_FD = 3;

/** An output passes through the parent on its way to other workers, so it has a limit. */
export const MAX_OUTPUT_BYTES = 64 * 2 ** 20;

/** Set in every worker. It names the folder in which they share the loader's work, if any. */
export const CACHE_VARIABLE = 'TWINBENCH_COMPILE_CACHE';

export interface VariantAddress {
  file: string;
  /** The worker was started with a full-grown young generation. */
  grownHeap?: boolean;
  suiteIndex: number;
  /** Its key in the suite, and what messages call it. */
  variant: string;
  name: string;
  params: Params;
  /** For `Math.random`. A trial's variants share it, so that they draw the same input. */
  seed: number;
}

export interface SetupReport {
  times: SetupTimes;
  clock: ClockInfo;
  /** With a `beforeEach`, the clock is read around every call. */
  timesEachCall: boolean;
  repeats: number;
  items?: number;
  bytes?: number;
  memoryBytes?: number;
  toolchain?: Toolchain;
}

export interface SliceRequest {
  callsPerBatch: number;
  /** It goes on until there are this many batches, and they have taken this long. */
  batches: number;
  durationNs: number;
  warmingUp?: boolean;
  /** How many uncounted batches come first, to refill the caches that other variants emptied. */
  leadIn: number;
}

export interface Slice {
  /** Each batch's own time: its elapsed time less what the machine took. */
  batchesNs: number[];
  elapsedNs: number;
  /** Of all threads; absent where the OS does not account finely enough. */
  cpuNs?: number;
  /** The part of its own time in which the measuring thread was blocked. */
  waitedNs?: number;
  /** Own time and the untimed `beforeEach` together: what the slice takes on a quiet machine. */
  spentNs: number;
  /** What the same loop takes around a function that does nothing. */
  overheadNsPerCall: number;
  /** The size of V8's young generation, which decides how often it is collected. Warm-up only. */
  youngBytes?: number;
}

/** A variant's output, in a form that only workers open. */
export interface PackedOutput {
  variant: string;
  encoding: 'clone' | 'text';
  data: string;
}

export interface Mismatch {
  against: 'expect' | 'reference';
  message: string;
  /** The way out, if the kind of difference shows one. */
  advice?: string;
}

export interface OutputCheck {
  mismatch?: Mismatch;
  /** Why a part of the output could not be compared. */
  notCompared?: string;
}

export interface Inspection {
  heapBytesPerCall: number;
  /** The call drops a value, and a copy of it that keeps the value takes longer. */
  losesWork?: boolean;
  /** What showed that the first call used up its input. */
  usedInput?: 'changed' | 'removed' | 'result';
  /** For a result that may be lazy: what it yields, and how long that takes. */
  unread?: 'generator' | { items: number; ns: number };
}

export type Tally = [count: number, wantedNs: number, countedNs: number];

export interface Count {
  /** Around the variant's calls, and around as many calls that do nothing. */
  counted: Partial<Record<CounterName, { own: Tally; harness: Tally }>>;
  /** Why the rest were not counted. */
  missing: Partial<Record<CounterName, string>>;
}

/** One trial of one metric. */
export type Reading = Omit<MetricResult, 'unit' | 'ratio' | 'verdict' | 'outcome' | 'trials'>;

/** What a process still holds after a collection. */
export interface Retained {
  /** On V8's heap, and in ArrayBuffers. */
  heapBytes: number;
  /** Resident, and outside V8's heap. */
  nativeBytes: number;
}

/** What a worker does for the parent. A variant's worker is asked in this order, from `load` on. */
export interface WorkerMethods {
  list(request: { file: string }): Listing;
  /** For a check: `watchCode` comes before `load`, and `loadedCode` after `tearDown`. */
  watchCode(request: object): void;
  loadedCode(request: object): string[];
  load(address: VariantAddress): void;
  setUp(request: object): SetupReport;
  /**
   * Says whether it, or the set-up, may have written to something that other variants share.
   * With `skipsRandom`, the call draws other numbers from `Math.random` than the other workers' do.
   */
  firstCall(request: { keepResult: boolean; skipsRandom?: boolean }): { mayWrite: boolean };
  /** Gives how the kept result differs from what the suite expects, or from `reference`. */
  checkOutput(request: { reference?: PackedOutput }): OutputCheck & {
    /** Only without a reference: this is then the reference. */
    output?: PackedOutput;
  };
  /** From now on, lets V8 inline the call into the timed loop. */
  inline(request: object): void;
  slice(request: SliceRequest): Slice;
  pin(request: { cpu: number }): void;
  /** While this is on, `Worker.hasCompiled` is told of WASM functions that get compiled. */
  watchCompiler(request: { on: boolean }): void;
  count(request: { calls: number; timesEachCall: boolean }): Count;
  /** Only in a worker that was started for it, and that times nothing. */
  sample(request: { callsPerBatch: number; durationNs: number }): Sampling;
  allocation(request: { calls: number }): Reading;
  /**
   * In place of `load`: gets ready to import the suite as a user's program would, and stops there.
   * Without an address the worker is an empty one, which takes every later step with no work.
   */
  standBy(request: { address?: VariantAddress; metric: MetricName }): void;
  /** The steps that can follow `standBy`. Each imports the suite, sets up and makes the first call. */
  startup(request: object): Reading;
  size(request: { compress: boolean }): Reading;
  /** For `memory`, which the parent reads between them. */
  importSuite(request: object): void;
  /** The first also sets up. `fastestNs` is of a call with its `beforeEach`. */
  makeCalls(request: { calls: number }): { fastestNs: number };
  retained(request: object): Retained;
  inspect(request: { callNs: number }): Inspection;
  tearDown(request: object): { mayHaveUsedTls?: boolean };
}

export type Method = keyof WorkerMethods;
export type RequestOf<M extends Method> = Parameters<WorkerMethods[M]>[0];
export type ReplyOf<M extends Method> = ReturnType<WorkerMethods[M]>;
export type Handlers = {
  [M in Method]: (request: RequestOf<M>) => ReplyOf<M> | Promise<ReplyOf<M>>;
};

export interface Failure {
  status: FailureStatus;
  message: string;
  /** It may come of two variants claiming one port or file. Results do not record this. */
  mayBeClash?: boolean;
}

export type Answer = { value?: unknown } | { failure: Failure };

/** The request's id tells a reply from whatever else user code may write to the channel. */
export type Reply = Answer & { replyTo: number };
