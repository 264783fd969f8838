import { findAddon } from './addon.js';
import type { Clock } from './clock.js';
import { monotonicClock } from './monotonic.js';
import { type Figures, withFigures } from './system-clock.js';
import { WallTime } from './wall-time.js';

/** Tells the date and time. Users and time synchronisation can step it, so it is not a `Clock`. */
export interface WallClock {
  now(): WallTime;
  readonly source: string;
  /** Why the preferred source is not the one in use. Absent when it is. */
  readonly fallbackReason?: string;
}

let shared: (WallClock & Figures) | undefined;

/** The OS's calendar time, or `Date.now` where the addon is unavailable. */
export function wallClock(): WallClock & Figures {
  shared ??= withFigures(create(), () => {
    const { now } = wallClock();
    // A number cannot hold every nanosecond since 1970.
    const origin = now().epochNs;
    return () => Number(now().epochNs - origin);
  });
  return shared;
}

function create(): WallClock {
  const addon = findAddon();
  if (addon instanceof Error) {
    return {
      source: 'Date.now',
      fallbackReason: addon.message,
      now: () => new WallTime(BigInt(Date.now()) * 1_000_000n),
    };
  }
  return { source: 'system_clock', now: () => new WallTime(addon.epochNs()) };
}

/** The two clocks that are held against each other. Tests pass their own. */
interface Sources {
  /** `wallClock()` by default. */
  wall?: WallClock;
  /** `monotonicClock()` by default. */
  clock?: Clock;
}

export interface WallStep {
  /** How far wall time moved beyond the time that passed. Negative when it was set back. */
  readonly stepNs: bigint;
  /** The reading at the previous check. */
  readonly before: WallTime;
  /** The reading at this check. */
  readonly after: WallTime;
}

export interface WallStepDetector {
  /** The net step since the previous check, or since the detector was made. */
  check(): WallStep | undefined;
}

export interface WallStepOptions extends Sources {
  /**
   * Steps up to this size are ignored. 1 ms by default, and 20 ms with `Date.now`. Raise it where a
   * browser coarsens `Date.now`.
   */
  thresholdNs?: number;
  /** How far the two clocks' rates may differ. 500 by default, and 0 with `CLOCK_MONOTONIC`. */
  driftPpm?: number;
}

/** Notices when wall time is set, by holding it against a clock that cannot be. It has no timer. */
export function wallStepDetector(options: WallStepOptions = {}): WallStepDetector {
  const { wall, clock } = sources('wallStepDetector', options, ['thresholdNs', 'driftPpm']);
  const {
    // On Windows, Date.now may move only once a scheduler tick, which is 15.6 ms.
    thresholdNs = wall.source === 'Date.now' ? 20e6 : 1e6,
    // Linux slews CLOCK_MONOTONIC along with wall time. Elsewhere NTP may part them by 500 ppm.
    driftPpm = clock.source === 'CLOCK_MONOTONIC' ? 0 : 500,
  } = options;
  checkRange('thresholdNs', thresholdNs, 0, Number.MAX_SAFE_INTEGER);
  checkRange('driftPpm', driftPpm, 0, 1e6);

  // The thread can be held up between any two reads, and that must not pass for a step.
  const read = () => {
    const fromNs = clock.now();
    const time = wall.now();
    const slackNs = (clock.now() - fromNs) / 2;
    return { time, atNs: fromNs + slackNs, slackNs };
  };
  let last = read();
  return {
    check: () => {
      const [before, after] = [last, read()];
      last = after;
      const passedNs = after.atNs - before.atNs;
      const movedNs = after.time.epochNs - before.time.epochNs;
      const stepNs = movedNs - BigInt(Math.round(passedNs));
      const doubtNs = before.slackNs + after.slackNs + (passedNs * driftPpm) / 1e6;
      // No noise explains a reading that is earlier than the one before it.
      if (movedNs >= 0n && Math.abs(Number(stepNs)) <= thresholdNs + doubtNs) return undefined;
      return { stepNs, before: before.time, after: after.time };
    },
  };
}

export interface EpochClock extends WallClock {
  /** How far the latest reading was ahead of wall time, or behind it if negative. */
  readonly offsetNs: number;
}

export interface EpochClockOptions extends Sources {
  /** The most by which the rate may change, as a fraction from 0 to 1. 0.1 by default. */
  maxSlew?: number;
  /** When further behind than this, it jumps forwards. 1 s by default; `Infinity` for never. */
  jumpAboveNs?: number;
}

// Short, because after a suspend the readings are stale until the next look at wall time.
const LOOK_EVERY_NS = 1e6;

let sharedEpoch: EpochClock | undefined;

/**
 * Timestamps for logs: close to wall time, as fine as the monotonic clock, and never earlier than
 * the one before. Without options, every call in a thread gives the same clock.
 */
export function epochClock(options?: EpochClockOptions): EpochClock {
  if (options !== undefined) return followWallTime(options);
  sharedEpoch ??= followWallTime({});
  return sharedEpoch;
}

function followWallTime(options: EpochClockOptions): EpochClock {
  const { wall, clock } = sources('epochClock', options, ['maxSlew', 'jumpAboveNs']);
  const { maxSlew = 0.1, jumpAboveNs = 1e9 } = options;
  checkRange('maxSlew', maxSlew, 0, 1);
  checkRange('jumpAboveNs', jumpAboveNs, 0, Infinity);
  const resolutionNs = wall.source === 'Date.now' ? 1e6 : 1e3;

  // The time is baseNs + sinceBaseNs. The second stays small, so it keeps fractions of a nanosecond.
  let baseNs = wall.now().epochNs;
  let sinceBaseNs = 0;
  let readAtNs = clock.now();
  let lookedAtNs = readAtNs;
  let offsetNs = 0;

  // Nobody has seen the clock since its last reading, so the rate for that gap can be chosen now.
  // A clock that is seldom read is thus right when it is read, and no correction overshoots.
  const advanceTo = (atNs: number) => {
    const passedNs = Math.max(0, atNs - readAtNs);
    const limitNs = passedNs * maxSlew;
    const slewNs = Math.max(-limitNs, Math.min(limitNs, offsetNs));
    sinceBaseNs += passedNs - slewNs;
    offsetNs -= slewNs;
    readAtNs = atNs;
  };

  const look = (fromNs: number) => {
    const wallNs = wall.now().epochNs;
    const atNs = clock.now();
    const aheadNs = Number(baseNs - wallNs) + sinceBaseNs + Math.max(0, atNs - readAtNs);
    // Wall time is by now past wallNs by up to this much, so a lead within it is no error.
    const doubtNs = resolutionNs + Math.max(0, atNs - fromNs);
    offsetNs = aheadNs < 0 ? aheadNs : Math.max(0, aheadNs - doubtNs);
    lookedAtNs = atNs;
    if (-offsetNs > jumpAboveNs) {
      baseNs = wallNs;
      sinceBaseNs = offsetNs = 0;
      readAtNs = atNs;
    } else {
      advanceTo(atNs);
      baseNs += BigInt(Math.floor(sinceBaseNs));
      sinceBaseNs %= 1;
    }
  };

  const fallbackReason = wall.fallbackReason ?? clock.fallbackReason;
  return Object.freeze({
    source: `${clock.source} following ${wall.source}`,
    ...(fallbackReason === undefined ? {} : { fallbackReason }),
    get offsetNs() {
      return offsetNs;
    },
    now: () => {
      const atNs = clock.now();
      if (Math.abs(atNs - lookedAtNs) >= LOOK_EVERY_NS) look(atNs);
      else advanceTo(atNs);
      return new WallTime(baseNs + BigInt(Math.floor(sinceBaseNs)));
    },
  });
}

function sources(user: string, options: Sources, ownNames: string[]): Required<Sources> {
  const names = [...ownNames, 'wall', 'clock'];
  const advice = `Pass an object with any of: ${names.join(', ')}.`;
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${user} cannot take ${String(options)} as its options. ${advice}`);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw new TypeError(`${user} has no option "${unknown}". ${advice}`);

  const { wall = wallClock(), clock = monotonicClock() } = options;
  if (typeof wall?.now !== 'function' || typeof wall.now()?.epochNs !== 'bigint') {
    throw new TypeError(
      `The "wall" of ${user} must read as a WallTime. Pass wallClock(), or leave it out.`,
    );
  }
  // `source` tells a Clock from Date and performance, whose now() gives milliseconds.
  const named = typeof clock?.now === 'function' && typeof clock.source === 'string';
  if (!named || !Number.isFinite(clock.now())) {
    throw new TypeError(
      `The "clock" of ${user} must be a Clock, with now() in nanoseconds and a source. Pass monotonicClock(), or leave it out.`,
    );
  }
  return { wall, clock };
}

function checkRange(name: string, value: number, min: number, max: number): void {
  if (typeof value === 'number' && value >= min && value <= max) return;
  throw new RangeError(
    `${name} cannot be the ${typeof value} ${String(value)}. Pass a number from ${min} to ${max}, or leave it out.`,
  );
}
