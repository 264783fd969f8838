// V8 keeps no total of what has been allocated. It is the rise of what is in use, plus all that
// each collection in between freed. That holds for large objects and ArrayBuffers too, as long as
// the collector sweeps on this thread.

import { GCProfiler, type GCProfilerResult, getHeapStatistics } from 'node:v8';
import type { Work } from '@twinbench/kernel';
import { ALLOCATION } from '../../../method/metrics/tuning.js';
import type { Reading } from '../../../model/protocol.js';
import { sum } from '../../../stats/descriptive.js';
import type { Timer } from '../../loops.js';
import type { Slicer } from '../../slicer.js';
import { withoutPageEnds } from './sampled-heap.js';

type Collection = GCProfilerResult['statistics'][number];

/**
 * Small Buffers are cut from a pool, which Node allocates a slab at a time. Without this, a slab
 * would be charged to whichever of `run` and `beforeEach` happened to begin it.
 */
function unusedPoolBytes(): number {
  // It decodes to no bytes, so it shows where the pool stands and takes nothing from it.
  const probe = Buffer.from('zz', 'hex');
  return probe.buffer.byteLength - probe.byteOffset;
}

/** Adds up spans in a typed array, since storing a number in an object could allocate. */
class Account {
  readonly #bytes = new Float64Array(3);

  open(level: number): void {
    this.#bytes[0] = level;
  }

  /** `level` includes what has been freed since it was opened. */
  close(level: number): void {
    const bytes = this.#bytes as Float64Array & [mark: number, span: number, total: number];
    bytes[1] = level - bytes[0];
    bytes[2] += bytes[1];
  }

  undo(times: number): void {
    const bytes = this.#bytes as Float64Array & [mark: number, span: number, total: number];
    bytes[2] -= times * bytes[1];
  }

  get total(): number {
    return this.#bytes[2] as number;
  }

  reset(): void {
    this.#bytes.fill(0);
  }
}

/** Stands in the timed loops where the clock does, so that it counts just what is timed. */
class AllocationTimer implements Timer {
  readonly heap = new Account();
  readonly buffers = new Account();
  readonly #profiler = new GCProfiler();

  start(): void {
    const unused = unusedPoolBytes();
    // Nothing is allocated between these two, so no collection can come between them.
    this.#profiler.start();
    const now = getHeapStatistics();
    this.heap.open(now.used_heap_size);
    this.buffers.open(now.external_memory - unused);
  }

  stop(): void {
    const unused = unusedPoolBytes();
    const now = getHeapStatistics();
    const collections = this.#profiler.stop().statistics;
    if (cameAfter(collections.at(-1), now.used_heap_size)) collections.pop();
    this.heap.close(now.used_heap_size + freedBy(collections, 'usedHeapSize'));
    this.buffers.close(now.external_memory - unused + freedBy(collections, 'externalMemory'));
  }

  /** A span that stands for the cost of counting is taken out twice: it, and the call's like part. */
  disown(isOverhead: boolean): void {
    this.heap.undo(isOverhead ? 2 : 1);
    this.buffers.undo(isOverhead ? 2 : 1);
  }
}

function freedBy(collections: Collection[], kind: 'usedHeapSize' | 'externalMemory'): number {
  return sum(
    collections.map((one) => one.beforeGC.heapStatistics[kind] - one.afterGC.heapStatistics[kind]),
  );
}

/** Making the object that holds a reading may itself set off a collection. */
function cameAfter(last: Collection | undefined, usedBytes: number): boolean {
  if (!last) return false;
  const distance = Math.abs(last.beforeGC.heapStatistics.usedHeapSize - usedBytes);
  return distance < ALLOCATION.readingBytes && getHeapStatistics().used_heap_size < usedBytes;
}

export async function allocation(work: Work, slicer: Slicer, calls: number): Promise<Reading> {
  const { loop, idleLoop } = slicer.loops;
  const timer = new AllocationTimer();
  const count = async (some: number): Promise<void> => {
    timer.heap.reset();
    timer.buffers.reset();
    await loop(some, timer);
    // A loop that resets before each call has an empty span beside each.
    if (work.beforeEach) return;
    await idleLoop(0, timer);
    timer.disown(true);
  };
  // The code that counts allocates too, until V8 has compiled it.
  for (let pass = 0; pass < ALLOCATION.rehearsals; pass++) await idleLoop(1, timer);
  await count(Math.ceil(calls * ALLOCATION.leadInShare));
  await count(calls);

  let heapBytes = Math.max(0, timer.heap.total);
  const bufferBytes = Math.max(0, timer.buffers.total);
  if (heapBytes > ALLOCATION.minSampledBytes && process.features.inspector)
    heapBytes = await withoutPageEnds(work, slicer, calls, heapBytes);
  return { value: (heapBytes + bufferBytes) / calls / (work.repeats ?? 1) };
}
