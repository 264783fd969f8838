import { type Clock, monotonicClock } from '@twinbench/clock';
import { Cadence } from './cadence.js';
import { checkClock } from './check-clock.js';
import { DeadlineHeap, type HeapNode } from './deadline-heap.js';
import { IdTable } from './id-table.js';

export interface Expiry<Token = unknown> {
  readonly id: number;
  readonly token: Token | undefined;
  /** When it fell due, on the queue's clock. */
  readonly deadlineNs: number;
  /** How many later deadlines of an interval timer had also passed, and are merged into this call. */
  readonly missed: number;
}

export type TimerHandler<Token = unknown> = (expiry: Expiry<Token>) => void;

export interface TimerOptions<Token = unknown> {
  /** Repeats the timer, counting from its first deadline. */
  readonly intervalNs?: number | undefined;
  /** Given to the handler, and given back by `cancel`. */
  readonly token?: Token;
}

export interface PendingTimer<Token = unknown> {
  readonly id: number;
  readonly handler: TimerHandler<Token>;
  readonly token: Token | undefined;
  readonly deadlineNs: number;
  readonly intervalNs: number | undefined;
}

interface Timer<Token> extends HeapNode {
  readonly id: number;
  readonly handler: TimerHandler<Token>;
  readonly token: Token | undefined;
  cadence: Cadence | undefined;
}

/**
 * Timers on any clock. It never waits: its owner calls `expire()`.
 *
 * The earliest fires first, and ties in the order scheduled. A timer that a handler schedules waits
 * for the next `expire()`. Operations take O(log n), except the first `cancelHandler`, which takes
 * O(n). It holds up to 2²⁶ − 1 timers.
 */
export class TimerQueue<Token = unknown> implements Iterable<PendingTimer<Token>> {
  readonly #clock: Clock;
  #heap = new DeadlineHeap<Timer<Token>>();
  #byId = new IdTable<Timer<Token>>();
  // Built by the first cancelHandler, so that a queue which never calls it does not pay for it.
  #byHandler: Map<TimerHandler<Token>, Set<Timer<Token>>> | undefined;
  #nextSequence = 0;
  #closed = false;

  constructor(clock: Clock = monotonicClock()) {
    checkClock(clock, 'TimerQueue');
    this.#clock = clock;
  }

  get size(): number {
    return this.#heap.nodes.length;
  }

  /** On the queue's clock; undefined when no timer is pending. */
  get earliestDeadlineNs(): number | undefined {
    const first = this.#heap.nodes[0];
    return first && this.#heap.deadlineOf(first);
  }

  /** Gives an id that this queue never gives again. */
  schedule(handler: TimerHandler<Token>, delayNs: number, options?: TimerOptions<Token>): number {
    if (this.#closed) throw new Error('This TimerQueue is closed. Schedule on a new one.');
    checkRequest(handler, delayNs, options);
    const deadlineNs = this.#clock.now() + delayNs;
    const cadence = cadenceOf(deadlineNs, options?.intervalNs);
    const timer: Timer<Token> = {
      id: this.#byId.takeId(),
      sequence: this.#nextSequence++,
      position: 0,
      handler,
      token: options?.token,
      cadence,
    };
    this.#byId.add(timer);
    this.#heap.add(timer, deadlineNs);
    this.#indexByHandler(timer);
    return timer.id;
  }

  has(id: number): boolean {
    return this.#byId.get(id) !== undefined;
  }

  /** Gives the token back; undefined if the timer has none or is no longer pending. */
  cancel(id: number): Token | undefined {
    const timer = this.#byId.get(id);
    if (timer) this.#remove(timer);
    return timer?.token;
  }

  /** Cancels every timer of a handler, and gives the count. */
  cancelHandler(handler: TimerHandler<Token>): number {
    if (!this.#byHandler) {
      this.#byHandler = new Map();
      for (const timer of this.#heap.nodes) this.#indexByHandler(timer);
    }
    const timers = [...(this.#byHandler.get(handler) ?? [])];
    for (const timer of timers) this.#remove(timer);
    return timers.length;
  }

  /**
   * Takes effect after the pending deadline; undefined makes that deadline the last.
   * False if the timer is no longer pending.
   */
  changeInterval(id: number, intervalNs: number | undefined): boolean {
    const timer = this.#byId.get(id);
    if (timer) timer.cadence = cadenceOf(this.#heap.deadlineOf(timer), intervalNs);
    return timer !== undefined;
  }

  /** Fires the timers that are due now, and gives the count. If one throws, the rest stay due. */
  expire(): number {
    const nowNs = this.#clock.now();
    // A timer that a handler schedules waits for the next call, or one with no delay could loop for ever.
    const endSequence = this.#nextSequence;
    for (let fired = 0; ; fired++) {
      const timer = this.#heap.nodes[0];
      if (!timer || timer.sequence >= endSequence) return fired;
      const deadlineNs = this.#heap.deadlineOf(timer);
      if (deadlineNs > nowNs) return fired;

      // The queue is in order before the handler runs, so the handler may do anything to it.
      const { id, handler, token, cadence } = timer;
      const missed = cadence?.advancePast(nowNs) ?? 0;
      if (cadence) this.#heap.move(timer, cadence.deadlineNs);
      else this.#remove(timer);
      handler({ id, token, deadlineNs, missed });
    }
  }

  /** A snapshot, in the order of firing. */
  [Symbol.iterator](): IterableIterator<PendingTimer<Token>> {
    const heap = this.#heap;
    return heap.nodes
      .toSorted((a, b) => heap.deadlineOf(a) - heap.deadlineOf(b) || a.sequence - b.sequence)
      .map((timer) => ({
        id: timer.id,
        handler: timer.handler,
        token: timer.token,
        deadlineNs: heap.deadlineOf(timer),
        intervalNs: timer.cadence?.intervalNs,
      }))
      .values();
  }

  /** Cancels every timer, and refuses new ones. */
  close(): void {
    this.#closed = true;
    this.#heap = new DeadlineHeap();
    this.#byId = new IdTable();
    this.#byHandler = undefined;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #indexByHandler(timer: Timer<Token>): void {
    const index = this.#byHandler;
    index?.set(timer.handler, (index.get(timer.handler) ?? new Set<Timer<Token>>()).add(timer));
  }

  #remove(timer: Timer<Token>): void {
    this.#heap.remove(timer);
    this.#byId.delete(timer);
    const siblings = this.#byHandler?.get(timer.handler);
    siblings?.delete(timer);
    if (siblings?.size === 0) this.#byHandler?.delete(timer.handler);
  }
}

function cadenceOf(firstNs: number, intervalNs: number | undefined): Cadence | undefined {
  return intervalNs === undefined ? undefined : new Cadence(firstNs, intervalNs);
}

function checkRequest(handler: unknown, delayNs: unknown, options: unknown): void {
  if (typeof handler !== 'function') {
    throw new TypeError(
      `A timer's handler must be a function, not of type ${typeof handler}. Call schedule(handler, delayNs).`,
    );
  }
  if (typeof delayNs !== 'number' || !(delayNs >= 0)) {
    throw new RangeError(
      `Cannot delay a timer by the ${typeof delayNs} ${String(delayNs)}. Pass a number of nanoseconds, zero or more.`,
    );
  }
  if (options !== undefined && typeof options !== 'object') {
    throw new TypeError(
      `A timer's options must be an object, not of type ${typeof options}. Pass { intervalNs, token }.`,
    );
  }
}
