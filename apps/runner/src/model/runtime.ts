import type { Failure, Method, ReplyOf, RequestOf } from './protocol.js';
import type { Result } from './result.js';
import type { VariantDescription } from './suite.js';

/** Running totals of a worker, with its threads and child processes. */
export interface ProcessUsage {
  cpuNs: number;
  /** The time for which threads other than the measuring one were ready to run, and had no CPU. */
  queuedNs: number;
  /** Of child processes that have ended. Their other accounts end with them. */
  endedCpuNs: number;
  /** How many threads other than the measuring one are running, or ready to, at this moment. */
  runnable: number;
}

/** Follows the resident memory of a worker, with its child processes. */
export interface MemoryWatch {
  /** How far its peak so far lies above where it began. */
  riseBytes(): number;
  /** Whether a child has ended. On a busy machine, its peak may have come between two readings. */
  hasLostChild(): boolean;
  /** How much higher the peak may have been, going by the pages that such children touched unseen. */
  unseenBytes(): number;
  stop(): void;
}

/** A fresh process. Tests put scripted timings in its place. */
export interface Worker {
  /** The end of what it has printed. */
  readonly printed?: string;
  /** Whether it compiled a WASM function the last time that its compiler was watched. */
  readonly hasCompiled?: boolean;
  /** Rejects with a `WorkerFailure` if the user's code throws, hangs or takes the process down. */
  call<M extends Method>(method: M, request: RequestOf<M>): Promise<ReplyOf<M>>;
  /** Absent where the OS keeps no such accounts. */
  readUsage?(): ProcessUsage | undefined;
  /** Gives nothing where the OS does not show it. */
  watchMemory?(): MemoryWatch | undefined;
  /** Resolves once the process is gone, so that its end disturbs no measurement. */
  close(): Promise<void>;
}

/** How to start a worker. */
export interface Launch extends Partial<Pick<VariantDescription, 'nodeOptions' | 'place'>> {
  /** With the young generation of its heap at full size. */
  grownHeap?: boolean;
  /** Earlier workers have shown that it may go without the certificates that slow a start. */
  needsNoTls?: boolean;
  /** It will be sampled, not timed. */
  profiled?: boolean;
  /** With the engine's default tiers and no cache of compiled code, as a user's program starts. */
  plain?: boolean;
  /** With `plain`, the collector still stays on the main thread, so that it runs at the same calls. */
  steadyCollector?: boolean;
}

export type StartWorker = (launch: Launch) => Worker;

/** An engine that runs workers. */
export interface Runtime {
  /** What a result records of it. */
  versions: Omit<Result['versions'], 'twinbench'>;
  flags: string[];
  startWorker: StartWorker;
}

export class WorkerFailure extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}
