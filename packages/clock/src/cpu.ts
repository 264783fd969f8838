import { UnavailableError } from '@twinbench/kernel';
import { findAddon, openReader } from './addon.js';
import { requireOneOf, requireOptions } from './choice.js';
import { type CpuMode, type CpuScope, MODES, SCOPES } from './kinds.js';
import { type Readings, type SystemClock, systemClock } from './system-clock.js';

export interface CpuClockOptions {
  /** All the threads of the process, which is the default, or the calling thread alone. */
  scope?: CpuScope;
  /** Time in the program's own code, time in the kernel on its behalf, or by default both. */
  mode?: CpuMode;
}

const shared: Record<CpuScope, Partial<Record<CpuMode, SystemClock>>> = { process: {}, thread: {} };

/** CPU time: by default user plus system, of the whole process. Throws in a browser, which has none. */
export function cpuClock(options?: CpuClockOptions): SystemClock {
  if (options === undefined) return shared.process.total ?? cpuClock({});
  requireOptions('cpuClock', options, ['scope', 'mode']);
  const { scope = 'process', mode = 'total' } = options;
  requireOneOf("A CPU clock's scope", scope, SCOPES);
  requireOneOf("A CPU clock's mode", mode, MODES);
  shared[scope][mode] ??= systemClock(create(scope, mode));
  return shared[scope][mode];
}

function create(scope: CpuScope, mode: CpuMode): Readings {
  const addon = findAddon();
  if (addon instanceof Error) return fromUsage(scope, mode, addon.message);
  const { reading } = addon;
  const { source, read, readBigInt } = openReader(addon, `${scope} ${mode}`);
  return {
    source: withMode(source, mode),
    now: () => {
      read();
      return reading[0];
    },
    nowBigInt: readBigInt,
  };
}

function fromUsage(scope: CpuScope, mode: CpuMode, fallbackReason: string): Readings {
  const name = scope === 'process' ? 'cpuUsage' : 'threadCpuUsage';
  const host: Partial<Record<typeof name, () => NodeJS.CpuUsage>> | undefined = globalThis.process;
  const usage = host?.[name]?.bind(host);
  if (!usage) {
    throw new UnavailableError(
      host?.cpuUsage
        ? `A thread's CPU time needs process.threadCpuUsage or the addon, and ${fallbackReason}. cpuClock() counts the whole process.`
        : 'This runtime does not report CPU time. Use monotonicClock() for elapsed time.',
    );
  }
  const microseconds = (): number => {
    const used = usage();
    return mode === 'total' ? used.user + used.system : used[mode];
  };
  return {
    source: withMode(`process.${name}`, mode),
    fallbackReason,
    now: () => microseconds() * 1e3,
    nowBigInt: () => BigInt(Math.round(microseconds())) * 1000n,
  };
}

function withMode(source: string, mode: CpuMode): string {
  return mode === 'total' ? source : `${source} (${mode})`;
}
