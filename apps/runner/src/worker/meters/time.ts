import type { Clock } from '@twinbench/clock';
import type { ThreadUsage } from '@twinbench/host';
import { PREEMPTION } from '../../method/tuning.js';
import type { Timer } from '../loops.js';

/**
 * Adds up timed spans, and takes out of them only what the machine took from the variant.
 * docs/method.md gives the rule and its limits.
 */
export class Meter implements Timer {
  ownNs = 0;
  elapsedNs = 0;
  cpuNs = 0;
  /** The part of `ownNs` in which the thread was blocked. */
  waitedNs = 0;
  /** Spans that timed nothing, and show what timing costs. */
  readonly overhead = { spans: 0, ns: 0 };
  readonly #before = { ownNs: 0, elapsedNs: 0, cpuNs: 0 };
  readonly #clock: Clock;
  readonly #readUsage: () => ThreadUsage | undefined;
  readonly #undisturbedNs: number;
  #mark: ThreadUsage | undefined;
  #markedAt = 0;
  #startedAt = 0;
  #stoppedAt = Number.NEGATIVE_INFINITY;

  constructor(clock: Clock, resolutionNs: number, readUsage: () => ThreadUsage | undefined) {
    this.#clock = clock;
    this.#readUsage = readUsage;
    this.#undisturbedNs = Math.max(PREEMPTION.minNs, PREEMPTION.minTicks * resolutionNs);
  }

  get countsCpu(): boolean {
    return this.#mark !== undefined;
  }

  reset(): void {
    this.ownNs = 0;
    this.elapsedNs = 0;
    this.cpuNs = 0;
    this.waitedNs = 0;
    this.#stoppedAt = Number.NEGATIVE_INFINITY;
  }

  start(): void {
    this.#startedAt = this.#clock.now();
    if (this.#startedAt - this.#stoppedAt <= this.#undisturbedNs) return;
    this.#mark = this.#readUsage();
    this.#markedAt = this.#clock.now();
    this.#startedAt = this.#markedAt;
  }

  stop(): void {
    this.#stoppedAt = this.#clock.now();
    const spanNs = this.#stoppedAt - this.#startedAt;
    this.#before.ownNs = this.ownNs;
    this.#before.elapsedNs = this.elapsedNs;
    this.#before.cpuNs = this.cpuNs;
    this.elapsedNs += spanNs;
    if (spanNs > this.#undisturbedNs) {
      this.#account(spanNs);
    } else {
      this.ownNs += spanNs;
      this.cpuNs += spanNs;
    }
  }

  disown(isOverhead: boolean): void {
    const spanNs = this.elapsedNs - this.#before.elapsedNs;
    if (isOverhead && spanNs < PREEMPTION.maxEmptySpanNs) {
      this.overhead.spans++;
      this.overhead.ns += spanNs;
    }
    this.ownNs = this.#before.ownNs;
    this.elapsedNs = this.#before.elapsedNs;
    this.cpuNs = this.#before.cpuNs;
  }

  #account(spanNs: number): void {
    const before = this.#mark;
    const after = this.#readUsage();
    this.#stoppedAt = Number.NEGATIVE_INFINITY;
    if (!before || !after) {
      this.ownNs += spanNs;
      return;
    }
    const threadNs = after.threadCpuNs - before.threadCpuNs;
    // The variant's other threads may be what kept this one off the CPU, so their time is its own.
    const otherNs = Math.max(0, after.otherCpuNs - before.otherCpuNs);
    // CPU time also leaves out what a hypervisor took, but says nothing of a variant that waits.
    const activeNs =
      after.waits === before.waits
        ? threadNs
        : after.elapsedNs - before.elapsedNs - (after.runQueueNs - before.runQueueNs);
    // Between the mark and this span there were only short spans and gaps, all spent running.
    const earlierNs = this.#startedAt - this.#markedAt;
    this.ownNs += Math.min(spanNs, Math.max(0, activeNs + otherNs - earlierNs));
    this.cpuNs += Math.min(spanNs, Math.max(0, threadNs - earlierNs)) + otherNs;
    this.waitedNs += Math.max(0, activeNs - threadNs);
  }
}
