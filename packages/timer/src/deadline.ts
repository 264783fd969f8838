import { type Clock, monotonicClock } from '@twinbench/clock';
import { checkClock } from './check-clock.js';
import { formatDuration } from './format-duration.js';

// setTimeout turns any longer delay into 1 ms.
const MAX_HOST_DELAY_MS = 2 ** 31 - 1;

/** A budget of time that starts to run down when it is made, and can be shared by many waits. */
export class Deadline {
  readonly #clock: Clock;
  readonly #startedNs: number;
  readonly #budgetNs: number;
  #controller: AbortController | undefined;
  #hostTimer: ReturnType<typeof setTimeout> | undefined;

  /** A budget of zero or less has expired already, and one of `Infinity` never does. */
  constructor(budgetNs: number, clock: Clock = monotonicClock()) {
    if (typeof budgetNs !== 'number' || Number.isNaN(budgetNs)) {
      throw new RangeError(
        `Cannot set a deadline from the ${typeof budgetNs} ${String(budgetNs)}. Pass the time allowed, as a number of nanoseconds.`,
      );
    }
    checkClock(clock, 'Deadline');
    this.#clock = clock;
    this.#budgetNs = budgetNs;
    this.#startedNs = clock.now();
  }

  /** Nanoseconds left, never below zero. */
  get remaining(): number {
    return this.#update();
  }

  get expired(): boolean {
    return this.#update() === 0;
  }

  /**
   * Aborts with a `TimeoutError` once the clock passes the deadline. It holds no process open.
   * After advancing a manual clock, read `expired` to trigger it.
   */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    this.#watch();
    return this.#controller.signal;
  }

  /** Drops the host timer behind `signal`, which otherwise lives until the deadline. */
  [Symbol.dispose](): void {
    clearTimeout(this.#hostTimer);
    this.#hostTimer = undefined;
  }

  // Every reading brings the signal up to date, so that it never disagrees with `expired`.
  #update(): number {
    // Subtracting readings first keeps a small budget exact on a clock with a distant origin.
    const remainingNs = this.#budgetNs - (this.#clock.now() - this.#startedNs);
    if (remainingNs > 0) return remainingNs;
    if (this.#controller?.signal.aborted === false) {
      this[Symbol.dispose]();
      const budget = formatDuration(Math.max(0, this.#budgetNs));
      this.#controller.abort(
        new DOMException(`The deadline of ${budget} has passed.`, 'TimeoutError'),
      );
    }
    return 0;
  }

  // The host timer only prompts a look at the clock: it may fire early, or run at another rate.
  #watch(): void {
    const remainingNs = this.#update();
    if (remainingNs === 0 || remainingNs === Infinity || this.#hostTimer !== undefined) return;
    this.#hostTimer = setTimeout(
      () => {
        this.#hostTimer = undefined;
        this.#watch();
      },
      Math.min(Math.ceil(remainingNs / 1e6), MAX_HOST_DELAY_MS),
    );
    // A browser's timer is a number, with no unref.
    this.#hostTimer.unref?.();
  }
}
