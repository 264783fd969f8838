import { lazyPackageAddon } from '@twinbench/kernel';
import type { CpuMode, CpuScope, MonotonicKind } from './kinds.js';
import type { CounterProbe } from './tsc/calibrate.js';
import type { TscStatus } from './tsc/status.js';

export interface Reader {
  source: string;
  /** Whether V8 calls `read` with no Node-API wrapper in between. */
  direct: boolean;
  /** Leaves its result in the addon's `reading[0]`. */
  read(): void;
  readBigInt(): bigint;
}

type ReaderName =
  MonotonicKind | `${CpuScope} ${CpuMode}` | `${'counter' | 'ticks'}${'' | ' fenced'}`;

/** What native/addon.cc exports. */
export interface Addon extends CounterProbe {
  reading: Float64Array & { 0: number };
  readers: Record<ReaderName, (direct: boolean) => Reader>;
  /** Starts the process's counter clock, or with `replace` changes its rate. Keeps `report` for `lastReport`. */
  setRate(frequencyHz: number, correctDrift: boolean, report: string, replace: boolean): void;
  /** Empty until some thread has set a rate. */
  lastReport(): string;
  timelineStatus(): TscStatus;
  epochNs(): bigint;
}

export const findAddon = lazyPackageAddon<Addon>(import.meta.url);

// A direct call assumes how V8 passes handles, so it is kept to the versions on which it was run.
const DIRECT_NODES = [20, 22, 24, 26];

export function openReader(addon: Addon, name: ReaderName): Reader {
  const { node, bun, deno, electron } = process.versions;
  const known = !(bun || deno || electron) && DIRECT_NODES.includes(Number.parseInt(node, 10));
  return addon.readers[name](known && !process.env.TWINBENCH_NO_DIRECT_CALLS);
}
