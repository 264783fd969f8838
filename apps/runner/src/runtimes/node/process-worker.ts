import { writeFileSync } from 'node:fs';
import type { Duplex } from 'node:stream';
import { fileURLToPath } from 'node:url';
import {
  CACHE_VARIABLE,
  CHANNEL_FD,
  type Failure,
  type Method,
  type ReplyOf,
  type RequestOf,
} from '../../model/protocol.js';
import {
  type MemoryWatch,
  type ProcessUsage,
  type Worker,
  WorkerFailure,
} from '../../model/runtime.js';
import { SystemFiles } from '../../system/machine/files.js';
import { readTreeUsage } from '../../system/machine/process-tree.js';
import type { Child } from '../../system/processes/child.js';
import { Printed } from '../../system/processes/printed.js';
import type { Supervisor } from '../../system/processes/supervisor.js';
import { LOADER_OPTIONS } from '../../worker/loader/node-options.js';
import { CompilerTrace, withoutTrace } from './compiler-trace.js';
import { crashed, flooded, garbled, hung, lastWords, type Remains } from './post-mortem.js';
import { ReplyReader } from './replies.js';
import { watchTreeMemory } from './tree-memory.js';

const WORKER_MAIN = fileURLToPath(new URL('../../worker/bundle.cjs', import.meta.url));
const MAX_PRINTED_BYTES = 16 * 2 ** 20;
// For a worker to end by itself, and for one that hangs to print where it is.
const CLOSING_NS = 2e9;
const TRACING_NS = 0.5e9;
// The time-out is counted in steps. While the runner is suspended its workers may be held up too,
// and however long that lasts, it costs them one step.
const WATCH_STEPS = 10;

export interface ProcessOptions {
  nodeOptions: readonly string[];
  cwd?: string;
  env: NodeJS.ProcessEnv;
  timeoutSeconds: number;
}

/** One worker process. Whatever it does, each call gets a reply or fails. */
export class ProcessWorker implements Worker {
  readonly #options: ProcessOptions;
  readonly #child: Child;
  readonly #signal: AbortSignal | undefined;
  readonly #gone: Promise<void>;
  readonly #printed = new Printed();
  readonly #replies = new ReplyReader();
  readonly #trace = new CompilerTrace();
  #callId = 0;
  #method: Method = 'load';
  #hasBeforeEach = false;
  #open: { resolve(value: never): void; reject(reason: unknown): void } | undefined;
  #timedOut = false;
  /** Why no call can succeed any more. */
  #ended: { reason: unknown } | undefined;

  constructor(options: ProcessOptions, supervisor: Supervisor) {
    this.#options = options;
    this.#signal = supervisor.signal;
    this.#child = supervisor.start({
      command: process.execPath,
      // With --trace-sigint, SIGINT makes even a spinning process print where it is.
      args: ['--trace-sigint', ...LOADER_OPTIONS, ...options.nodeOptions, WORKER_MAIN],
      cwd: options.cwd,
      env: options.env,
      pipes: CHANNEL_FD,
      onData: (chunk, fd) => (fd === CHANNEL_FD ? this.#onChannel(chunk) : this.#onPrinted(chunk)),
    });
    const { pid } = this.#child.process;
    if (pid !== undefined) offerToOomKiller(pid);
    this.#gone = this.#child.gone.then((exit) => {
      const remains = this.#remains();
      this.#fail(this.#timedOut ? hung(options.timeoutSeconds, remains) : crashed(exit, remains));
    });
  }

  get printed(): string {
    return lastWords(withoutTrace(this.#printed.tail));
  }

  get hasCompiled(): boolean {
    return this.#trace.sawFunction;
  }

  get #channel(): Duplex | undefined {
    return this.#child.process.stdio?.[CHANNEL_FD] as Duplex | undefined;
  }

  call<M extends Method>(method: M, request: RequestOf<M>): Promise<ReplyOf<M>> {
    if (this.#ended) return Promise.reject(this.#ended.reason);
    this.#method = method;
    if (method === 'watchCompiler' && (request as RequestOf<'watchCompiler'>).on)
      this.#trace.reset();
    return new Promise((resolve, reject) => {
      this.#open = { resolve, reject };
      if (this.#child.hasExited) return;
      this.#watch(WATCH_STEPS);
      this.#channel?.write(`${JSON.stringify({ id: ++this.#callId, method, request })}\n`);
    });
  }

  readUsage(): ProcessUsage | undefined {
    const { pid } = this.#child.process;
    return pid === undefined ? undefined : readTreeUsage(new SystemFiles(), pid);
  }

  watchMemory(): MemoryWatch | undefined {
    const { pid } = this.#child.process;
    return pid === undefined ? undefined : watchTreeMemory(pid);
  }

  close(): Promise<void> {
    if (!this.#child.hasExited) this.#channel?.end();
    this.#child.setTimer(CLOSING_NS, () => this.#child.stop());
    return this.#gone;
  }

  #onChannel(chunk: Buffer): void {
    if (this.#ended || this.#timedOut) return;
    const reply = this.#replies.read(chunk, this.#callId);
    if (reply === 'garbled') this.#fail(garbled(this.#remains()));
    if (typeof reply !== 'object') return;
    const open = this.#open;
    this.#open = undefined;
    if (!this.#child.hasExited) this.#child.cancelTimer();
    if ('failure' in reply) {
      open?.reject(new WorkerFailure(reply.failure));
      return;
    }
    if (this.#method === 'setUp')
      this.#hasBeforeEach = (reply.value as ReplyOf<'setUp'> | undefined)?.timesEachCall === true;
    open?.resolve(reply.value as never);
  }

  #onPrinted(chunk: Buffer): void {
    this.#printed.add(chunk);
    this.#trace.read(chunk);
    if (this.#printed.bytes > MAX_PRINTED_BYTES)
      this.#fail(flooded(MAX_PRINTED_BYTES, this.#remains()));
  }

  #watch(stepsLeft: number): void {
    if (stepsLeft > 0) {
      const stepNs = (this.#options.timeoutSeconds * 1e9) / WATCH_STEPS;
      this.#child.setTimer(stepNs, () => this.#watch(stepsLeft - 1));
      return;
    }
    this.#timedOut = true;
    this.#child.process.kill('SIGINT');
    this.#child.setTimer(TRACING_NS, () => this.#child.stop());
  }

  /** Kills it now. The open call, and any later one, rejects. An abort is not the variant's fault. */
  #fail(failure: Failure): void {
    const signal = this.#signal;
    this.#ended ??= { reason: signal?.aborted ? signal.reason : new WorkerFailure(failure) };
    this.#open?.reject(this.#ended.reason);
    this.#open = undefined;
    this.#child.stop();
  }

  #remains(): Remains {
    return {
      method: this.#method,
      hasBeforeEach: this.#hasBeforeEach,
      printed: withoutTrace(this.#printed.tail),
      cache: this.#options.env[CACHE_VARIABLE],
    };
  }
}

/** When a variant exhausts the machine's memory, Linux should kill it and not a bystander. */
function offerToOomKiller(pid: number): void {
  if (process.platform !== 'linux') return;
  try {
    writeFileSync(`/proc/${pid}/oom_score_adj`, '1000');
  } catch {
    // It has ended already, or /proc is read-only here.
  }
}
