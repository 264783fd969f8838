import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { holdProcessTree } from '@twinbench/host';
import type { ChildExit, Reactor } from '@twinbench/reactor';
import { HAS_PROCESS_GROUPS, signalGroup } from './process-group.js';
import type { Reaper } from './reaper.js';

// For a child's pipes to empty once it has ended. A process that left its group may hold them open.
const DRAIN_NS = 2e9;

export interface ChildOptions extends Pick<SpawnOptions, 'cwd' | 'env' | 'shell'> {
  command: string;
  args?: string[];
  /** How many pipes it gets, from descriptor 1 on. */
  pipes?: number;
  /** How long its group has to wind up between SIGTERM and SIGKILL. Without it, SIGKILL comes at once. */
  graceNs?: number;
  onData(chunk: Buffer, fd: number): void;
}

/** A child process, with all that it starts. Whatever they do, none outlives it. */
export class Child {
  /** Resolves when it has ended and its pipes are closed. */
  readonly gone: Promise<ChildExit>;
  readonly process: ChildProcess;
  hasExited = false;
  readonly #reactor: Reactor;
  readonly #graceNs: number;
  readonly #endTree: (() => void) | undefined;
  #timer: number | undefined;
  #isStopping = false;

  constructor(
    { command, args = [], pipes = 2, graceNs = 0, onData, ...options }: ChildOptions,
    reactor: Reactor,
    reaper: Reaper,
  ) {
    this.#reactor = reactor;
    this.#graceNs = graceNs;
    const stdio = ['ignore' as const, ...Array<'pipe'>(pipes).fill('pipe')];
    this.process = spawn(command, args, { ...options, detached: HAS_PROCESS_GROUPS, stdio });
    const { pid } = this.process;
    this.#endTree = pid === undefined ? undefined : holdProcessTree(pid);
    if (pid !== undefined) reaper.watch(pid);

    const streams = (this.process.stdio ?? []).slice(1) as Duplex[];
    const drained = streams.map((stream, index) => {
      // A write to a child that has died: its exit says more.
      stream.on('error', () => {});
      const handle = (chunk: Buffer): void => onData(chunk, index + 1);
      return new Promise((close) => reactor.register(stream, 'input', { handle, close }));
    });
    const exited = new Promise<ChildExit>((resolve) => {
      reactor.register(this.process, 'exit', (exit) => {
        this.hasExited = true;
        // Some tools take a second SIGTERM for an order to quit at once.
        if (!this.#isStopping || graceNs === 0) this.#signal(graceNs > 0 ? 'SIGTERM' : 'SIGKILL');
        this.#after(DRAIN_NS, () => {
          for (const stream of streams) reactor.remove(stream);
        });
        resolve(exit);
      });
    });
    this.gone = Promise.all([exited, ...drained]).then(([exit]) => {
      if (graceNs > 0) this.#signal('SIGKILL');
      if (pid !== undefined) reaper.forget(pid);
      for (const stream of streams) stream.destroy();
      this.cancelTimer();
      return exit;
    });
  }

  stop(): void {
    if (this.hasExited || this.#isStopping) return;
    this.#isStopping = true;
    this.#signal(this.#graceNs > 0 ? 'SIGTERM' : 'SIGKILL');
    this.#after(this.#graceNs, () => this.#signal('SIGKILL'));
  }

  /** Does `action` if the child is still running by then. A child has one timer, so this replaces the last. */
  setTimer(delayNs: number, action: () => void): void {
    if (!this.hasExited && !this.#isStopping) this.#after(delayNs, action);
  }

  cancelTimer(): void {
    if (this.#timer !== undefined) this.#reactor.cancel(this.#timer);
    this.#timer = undefined;
  }

  #after(delayNs: number, action: () => void): void {
    this.cancelTimer();
    this.#timer = this.#reactor.schedule(action, delayNs);
  }

  #signal(signal: 'SIGTERM' | 'SIGKILL'): void {
    const { pid } = this.process;
    // Without groups, the id of a child that has ended may already be another's.
    const isOurs = pid !== undefined && (HAS_PROCESS_GROUPS || !this.hasExited);
    if (this.#endTree) this.#endTree();
    else if (isOurs) signalGroup(pid, signal);
  }
}

export function describeEnd({ code, signal, error }: ChildExit): string {
  if (error) return `could not be started: ${error.message}`;
  return signal ? `was ended by ${signal}` : `exited with code ${code}`;
}
