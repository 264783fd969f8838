import { type Clock, monotonicClock } from '@twinbench/clock';
import { checkClock } from '../check-clock.js';
import { checkCount, checkNotNegative, checkOptions, checkPositive } from '../check-input.js';
import type { Average, Totals } from './average.js';
import { ExponentialAverage } from './exponential.js';
import { LastSamples } from './last-samples.js';
import { TimeWindow } from './time-window.js';

/**
 * One way to average: exponentially, over the last samples, or over the last stretch of time. When
 * ticks stop, the rate halves each half-life, stays, or falls to zero, respectively.
 */
export type RateMeterOptions = (
  | { halfLifeNs: number; samples?: never; windowNs?: never }
  | { halfLifeNs?: never; samples: number; windowNs?: never }
  | { halfLifeNs?: never; samples?: never; windowNs: number }
) & {
  /** `monotonicClock()` by default. */
  clock?: Clock;
};

/**
 * Frames, requests or bytes a second: events ÷ time, so frames of 10 ms and 30 ms make 50. Silence
 * counts once it outlasts the last interval, so that a steady rate does not sag between ticks.
 */
export class RateMeter {
  readonly #clock: Clock;
  readonly #createAverage: () => Average;
  #average: Average;
  #ticking = false;
  #tickedNs = 0;
  #lastIntervalNs = 0;

  constructor(options: RateMeterOptions) {
    checkOptions(options, 'A RateMeter', ['halfLifeNs', 'samples', 'windowNs', 'clock']);
    const { clock = monotonicClock() } = options;
    checkClock(clock, 'RateMeter');
    this.#clock = clock;
    this.#createAverage = chooseAverage(options);
    this.#average = this.#createAverage();
  }

  /** `undefined` until some time has been measured. */
  get perSecond(): number | undefined {
    const { count, ns } = this.#totals();
    return ns > 0 ? (count * 1e9) / ns : undefined;
  }

  /** The time for one event: `Infinity` at a rate of zero, and `undefined` when the rate is. */
  get meanIntervalNs(): number | undefined {
    const { count, ns } = this.#totals();
    return ns > 0 ? ns / count : undefined;
  }

  /** `count` events have happened since the last tick. The first tick only marks the start. */
  tick(count = 1): void {
    checkNotNegative(count, 'A count');
    const nowNs = this.#clock.now();
    if (this.#ticking) {
      this.#lastIntervalNs = nowNs - this.#tickedNs;
      this.#average.add(this.#lastIntervalNs, count);
    }
    this.#ticking = true;
    this.#tickedNs = nowNs;
  }

  /** In place of `tick`, for an interval that was measured elsewhere. */
  record(intervalNs: number, count = 1): void {
    checkNotNegative(intervalNs, 'An interval in nanoseconds');
    checkNotNegative(count, 'A count');
    this.#average.add(intervalNs, count);
  }

  reset(): void {
    this.#average = this.#createAverage();
    this.#ticking = false;
    this.#lastIntervalNs = 0;
  }

  // Silence counts only once a tick is overdue. Otherwise a steady rate would sag between ticks.
  #totals(): Totals {
    const overdueNs = this.#ticking ? this.#clock.now() - this.#tickedNs - this.#lastIntervalNs : 0;
    return this.#average.totals(Math.max(0, overdueNs));
  }
}

function chooseAverage({ halfLifeNs, samples, windowNs }: RateMeterOptions): () => Average {
  if ([halfLifeNs, samples, windowNs].filter((value) => value !== undefined).length !== 1) {
    throw new TypeError(
      'A RateMeter needs one way to average. Pass { halfLifeNs }, { samples } or { windowNs }.',
    );
  }
  if (halfLifeNs !== undefined) {
    checkPositive(halfLifeNs, 'halfLifeNs');
    return () => new ExponentialAverage(halfLifeNs);
  }
  if (samples !== undefined) {
    checkCount(samples, 'samples');
    return () => new LastSamples(samples);
  }
  checkPositive(windowNs, 'windowNs');
  return () => new TimeWindow(windowNs);
}
