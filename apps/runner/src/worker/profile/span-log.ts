import { PROFILE } from '../../method/profile/tuning.js';
import type { Timer } from '../loops.js';
import { nowUs } from './real-time.js';

/**
 * Stands in for the meter while a variant is sampled, and notes when no call was being timed. A stack
 * alone does not show that of a collection, or of a `beforeEach` that has awaited something.
 */
export class SpanLog implements Timer {
  timedUs = 0;
  /** The start and the end of each gap, in turn. */
  readonly #gapsUs: number[] = [];
  #startedAtUs = 0;
  #stoppedAtUs = Number.NEGATIVE_INFINITY;

  start(): void {
    this.#startedAtUs = nowUs();
    if (this.#startedAtUs - this.#stoppedAtUs > PROFILE.minGapNs / 1e3)
      this.#gapsUs.push(this.#stoppedAtUs, this.#startedAtUs);
  }

  stop(): void {
    this.#stoppedAtUs = nowUs();
    this.timedUs += this.#stoppedAtUs - this.#startedAtUs;
  }

  disown(): void {
    // Two empty spans come before each call, whose own span holds the cost of a third.
    this.timedUs -= 1.5 * (this.#stoppedAtUs - this.#startedAtUs);
  }

  /** Gives a test for the profiler's timestamps, which must be asked in rising order. */
  finish(profileEndUs: number): (atUs: number) => boolean {
    // On macOS the two clocks may count from different moments.
    const skewUs = nowUs() - profileEndUs;
    const offsetUs = Math.abs(skewUs) > PROFILE.maxClockSkewNs / 1e3 ? skewUs : 0;
    const edgesUs = [...this.#gapsUs, this.#stoppedAtUs];
    let passed = 0;
    return (atUs) => {
      while (atUs + offsetUs >= (edgesUs[passed] ?? Number.POSITIVE_INFINITY)) passed++;
      return passed % 2 === 0;
    };
  }
}
