import { findAddon, openReader } from './addon.js';
import { requireOneOf } from './choice.js';
import { KINDS, type MonotonicKind } from './kinds.js';
import { type Readings, type SystemClock, systemClock } from './system-clock.js';

const shared = new Map<MonotonicKind, SystemClock>();

/** One of the OS's monotonic clocks, or `performance.now` where the addon is unavailable. */
export function monotonicClock(kind: MonotonicKind = 'standard'): SystemClock {
  let clock = shared.get(kind);
  if (!clock) {
    requireOneOf("A monotonic clock's kind", kind, KINDS);
    clock = systemClock(create(kind));
    shared.set(kind, clock);
  }
  return clock;
}

function create(kind: MonotonicKind): Readings {
  const addon = findAddon();
  if (addon instanceof Error) {
    // In Node the global is a getter, which every reading would otherwise call.
    const { performance } = globalThis;
    return {
      source: 'performance.now',
      fallbackReason: addon.message,
      now: () => performance.now() * 1e6,
      nowBigInt: () => BigInt(Math.floor(performance.now() * 1e6)),
    };
  }
  const { reading } = addon;
  const { source, read, readBigInt } = openReader(addon, kind);
  return {
    source,
    now: () => {
      read();
      return reading[0];
    },
    nowBigInt: readBigInt,
  };
}
