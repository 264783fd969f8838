import { findAddon } from '../addon.js';
import { monotonicClock } from '../monotonic.js';
import { calibrate } from './calibrate.js';
import { counterClock, standInClock, type TscClock } from './counter-clock.js';
import { resolveOptions, type TscOptions } from './options.js';

let shared: TscClock | undefined;

/**
 * The CPU's own counter. Where that cannot be trusted, the monotonic clock with a `fallbackReason`.
 *
 * A process has one such clock. The first call blocks to calibrate it, so that no reading has to.
 * Each call with options calibrates it again, for all threads, and its readings carry on unbroken.
 */
export function tscClock(options?: TscOptions): TscClock {
  if (shared && options === undefined) return shared;
  const clock = open(options);
  shared ??= clock;
  return clock;
}

function open(options: TscOptions | undefined): TscClock {
  const settings = resolveOptions(options === undefined ? {} : options);
  // Readings already taken have the stand-in's origin, so this thread stays with it.
  if (shared?.fallbackReason !== undefined) return shared;
  const addon = findAddon();
  if (addon instanceof Error) return standInClock(monotonicClock(), addon.message);

  // Another thread may set a rate while this one calibrates, and a default must not undo its choice.
  const replace = options !== undefined;
  if (replace || addon.lastReport() === '') {
    const outcome = calibrate(addon, settings);
    if (outcome.status === 'refused') return standInClock(monotonicClock(), outcome.reason);
    const { calibration } = outcome;
    const report = JSON.stringify(calibration);
    addon.setRate(calibration.frequencyHz, calibration.correctDrift, report, replace);
  }
  return shared ?? counterClock(addon);
}
