import { type Addon, openReader } from '../addon.js';
import { describeValue } from '../choice.js';
import { type SystemClock, systemClock } from '../system-clock.js';
import type { TscCalibration } from './calibrate.js';
import type { TscStatus } from './status.js';

/** Where the counter is not used, all of this still works, and a tick is a nanosecond. */
export interface TscClock extends SystemClock {
  /** As `now()`, but the CPU finishes earlier instructions first and starts later ones afterwards. */
  nowFenced(): number;
  /** The bare counter, from its own origin: not corrected, and not kept from going backwards. */
  ticks(): number;
  ticksFenced(): number;
  ticksBigInt(): bigint;
  /** Converts a difference of ticks, at the present frequency. */
  ticksToNs(ticks: number | bigint): number;
  /** The process's latest calibration, or undefined where the counter is not used. */
  calibration(): TscCalibration | undefined;
  status(): TscStatus;
}

/** Each read is a function literal of its own, so that V8 sees one target in it and inlines the call. */
export function counterClock(addon: Addon): TscClock {
  const { reading } = addon;
  const { source, read, readBigInt } = openReader(addon, 'counter');
  const { read: readFenced } = openReader(addon, 'counter fenced');
  const { read: readTicks, readBigInt: ticksBigInt } = openReader(addon, 'ticks');
  const { read: readTicksFenced } = openReader(addon, 'ticks fenced');
  return systemClock({
    source,
    now: () => {
      read();
      return reading[0];
    },
    nowBigInt: readBigInt,
    nowFenced: () => {
      readFenced();
      return reading[0];
    },
    ticks: () => {
      readTicks();
      return reading[0];
    },
    ticksFenced: () => {
      readTicksFenced();
      return reading[0];
    },
    ticksBigInt,
    ticksToNs: (ticks: number | bigint) =>
      (tickCount(ticks) / addon.timelineStatus().frequencyHz) * 1e9,
    calibration: (): TscCalibration => JSON.parse(addon.lastReport()),
    status: () => addon.timelineStatus(),
  });
}

export function standInClock(
  { source, now, nowBigInt }: SystemClock,
  fallbackReason: string,
): TscClock {
  return systemClock({
    source,
    fallbackReason,
    now,
    nowBigInt,
    nowFenced: now,
    ticks: now,
    ticksFenced: now,
    ticksBigInt: nowBigInt,
    ticksToNs: tickCount,
    calibration: () => undefined,
    status: () => ({ frequencyHz: 1e9, corrections: 0, discontinuities: 0 }),
  });
}

function tickCount(ticks: number | bigint): number {
  if (typeof ticks === 'bigint' || Number.isFinite(ticks)) return Number(ticks);
  throw new TypeError(
    `Cannot convert ${describeValue(ticks)} to nanoseconds. Pass the difference of two tick readings.`,
  );
}
