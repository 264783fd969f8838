import { lazyPackageAddon, UnavailableError } from '@twinbench/kernel';

export type LockHandle = { readonly brand: 'LockHandle' };

export interface CountersAddon {
  /** Gives a descriptor, or minus an error's number. A `leader` of -1 starts a group, disabled. */
  open(type: number, config: number, thread: number, leader: number): number;
  enable(leader: number): void;
  close(descriptor: number): void;
  /**
   * `sources` holds pairs: a descriptor, and where in `out` to add its three totals. Page faults go
   * at 0 and context switches at 3.
   */
  read(sources: Int32Array, wholeProcess: boolean, out: Float64Array): void;
}

/** An executable part of a loaded ELF file. All are addresses in this process. */
export interface CodeSegment {
  start: number;
  end: number;
  libraryStart: number;
  /** What the loader added to the addresses in the file. */
  bias: number;
  /** 0 if the file has no unwind tables. */
  ehFrameHdr: number;
}

export interface Recording {
  segments: CodeSegment[];
  ownSamples: number;
  otherSamples: number;
}

export interface SamplerAddon {
  /** Half of `slots` is for this thread and half for `threads`. Gives the reason if it cannot. */
  start(slots: Float64Array, threads: Int32Array): string | undefined;
  stop(): Recording;
  /** As the dynamic linker resolves it, or 0. */
  addressOf(symbol: string): number;
}

interface Addon {
  threadCpus(): number[];
  setThreadCpus(cpus: number[]): boolean;
  /** Linux only. Writes six figures, in the order of `ThreadUsage`. */
  readUsage?(out: Float64Array): void;
  /** Linux only. */
  counters?: CountersAddon;
  /** Linux on x64 and arm64 only. */
  sampler?: SamplerAddon;
  /** Windows only. */
  holdProcessTree?(pid: number): (() => void) | undefined;
  demangleItanium(name: string): string | undefined;
  /** Takes a descriptor of its own and locks nothing yet. A `length` of 0 has no end. */
  openLock(fd: number, shared: boolean, start: number, length: number): LockHandle;
  tryLock(handle: LockHandle): boolean;
  /** At most once for a handle. Keeps the process alive until it calls back. */
  waitForLock(handle: LockHandle, done: (error?: Error) => void): void;
  /** Ends the wait or releases the lock, before it returns. */
  closeLock(handle: LockHandle): void;
}

const load = lazyPackageAddon<Addon>(import.meta.url);

export function optionalAddon(): Addon | undefined {
  const addon = load();
  return addon instanceof UnavailableError ? undefined : addon;
}

export function requiredAddon(): Addon {
  const addon = load();
  if (addon instanceof UnavailableError) throw addon;
  return addon;
}
