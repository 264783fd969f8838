// The peak resident memory of a worker and all its descendants, read from Linux's /proc.
//
// getrusage cannot give it. It keeps only the largest child, not their sum, and a child's figure
// starts from its parent's memory at the fork. `VmHWM` starts afresh at each exec, but ends with
// its process, so the tree is read over and over while the worker runs. What a child does after its
// last reading is not lost without trace: its page faults are added to its parent's account.

import { writeFileSync } from 'node:fs';
import type { MemoryWatch } from '../../model/runtime.js';
import { SystemFiles } from '../../system/machine/files.js';

const READ_EVERY_MS = 1;
/** PF_FORKNOEXEC, among the flags in /proc/PID/stat. */
const FORKED_WITHOUT_EXEC = 0x40;
/** What a page fault usually brings in. With huge pages it is more. */
const PAGE_BYTES = 4_096;

interface Resident {
  now: number;
  highest: number;
  /** Its own page faults, as far as their memory has been seen. */
  faults: number;
  /** Those of the descendants that it has waited for. */
  endedFaults: number;
}

export class TreeMemory {
  peakBytes = 0;
  /** The peak, if children kept every page that they touched after their last reading. */
  possiblePeakBytes = 0;
  #lastBytes = 0;
  // Page faults of children that have ended.
  #seenFaults = 0;
  #unseenFaults = 0;
  readonly #files: SystemFiles;
  readonly #root: string;
  /** A process stays here when its parent ends, though it is then nobody's child. */
  readonly #last = new Map<string, Resident | undefined>();

  constructor(files: SystemFiles, pid: number) {
    this.#files = files;
    this.#root = `${pid}`;
    this.#last.set(this.#root, undefined);
  }

  /** Adds up the most that each process has held since the last reading. */
  read(): void {
    let bytes = 0;
    let endedFaults = 0;
    for (const [pid, last] of this.#last) {
      const resident = this.#resident(pid);
      if (!resident) {
        this.#seenFaults += last?.faults ?? 0;
        this.#last.delete(pid);
        continue;
      }
      endedFaults += resident.endedFaults;
      // A process that is ending shows its faults, but no longer its memory.
      if (resident.highest === 0) resident.faults = last?.faults ?? 0;
      // What a process held before the watch began is no part of its peak.
      const hasRisen = last ? resident.highest > last.highest : pid !== this.#root;
      bytes += hasRisen ? resident.highest : resident.now;
      this.#last.set(pid, resident);
      for (const child of this.#children(pid))
        if (!this.#last.has(child)) this.#last.set(child, undefined);
    }
    this.peakBytes = Math.max(this.peakBytes, bytes);
    const missed = Math.max(0, endedFaults - this.#seenFaults - this.#unseenFaults);
    this.#unseenFaults += missed;
    const possible = Math.max(bytes, this.#lastBytes) + missed * PAGE_BYTES;
    this.possiblePeakBytes = Math.max(this.possiblePeakBytes, possible);
    this.#lastBytes = bytes;
  }

  #children(pid: string): string[] {
    return (this.#files.names(`/proc/${pid}/task`) ?? []).flatMap(
      (thread) => this.#files.text(`/proc/${pid}/task/${thread}/children`)?.split(' ') ?? [],
    );
  }

  #resident(pid: string): Resident | undefined {
    const fields = statFields(this.#files, pid);
    if (!fields) return undefined;
    const faults = { faults: Number(fields[10 - 3]), endedFaults: Number(fields[11 - 3]) };
    if (Number(fields[9 - 3]) & FORKED_WITHOUT_EXEC) {
      // It shares its parent's pages until it writes to them. After vfork it has none of its own.
      const pages = this.#files.text(`/proc/${pid}/smaps_rollup`);
      const own = bytesOf(pages, 'Shared_Dirty') > 0 ? bytesOf(pages, 'Private_Dirty') : 0;
      return { now: own, highest: own, ...faults };
    }
    const status = this.#files.text(`/proc/${pid}/status`);
    return { now: bytesOf(status, 'VmRSS'), highest: bytesOf(status, 'VmHWM'), ...faults };
  }
}

/** Those that follow the name, which may hold anything. proc(5) numbers them from 3. */
function statFields(files: SystemFiles, pid: string | number): string[] | undefined {
  return files.text(`/proc/${pid}/stat`)?.split(') ').at(-1)?.split(' ');
}

function bytesOf(text: string | undefined, field: string): number {
  return 1_024 * Number(text?.match(`\\n${field}:\\s+(\\d+) kB`)?.[1] ?? 0);
}

export function watchTreeMemory(pid: number): MemoryWatch | undefined {
  const files = new SystemFiles();
  const showsChildren = files.names(`/proc/${pid}/task/${pid}`)?.includes('children');
  if (!showsChildren || !bytesOf(files.text(`/proc/${pid}/status`), 'VmHWM')) return undefined;
  try {
    // Lowers the high-water mark to what is resident now.
    writeFileSync(`/proc/${pid}/clear_refs`, '5');
  } catch {
    // Only a short peak below that of the worker's own start could then be missed.
  }
  const tree = new TreeMemory(files, pid);
  tree.read();
  const startBytes = tree.peakBytes;
  const timer = setInterval(() => tree.read(), READ_EVERY_MS);
  return {
    riseBytes(): number {
      tree.read();
      return tree.peakBytes - startBytes;
    },
    unseenBytes: () => tree.possiblePeakBytes - tree.peakBytes,
    // The page faults of the children that it has waited for.
    hasLostChild: () => Number(statFields(files, pid)?.[11 - 3]) > 0,
    stop: () => clearInterval(timer),
  };
}
