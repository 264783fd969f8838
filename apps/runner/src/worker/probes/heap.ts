import { GCProfiler, getHeapStatistics } from 'node:v8';
import type { Work } from '@twinbench/kernel';
import { PILOT } from '../../method/tuning.js';
import { median } from '../../stats/descriptive.js';
import type { Slicer } from '../slicer.js';

/** Bytes that a call allocates on V8's heap. Buffers, WASM memory and `malloc` lie outside it. */
export async function heapBytesPerCall(work: Work, slicer: Slicer, calls: number): Promise<number> {
  if (!work.beforeEach && calls >= PILOT.heapCalls.looped) {
    // The timed loop itself, because what is inlined decides what is allocated.
    const harness = await harnessBytes(() => slicer.idleBatch());
    return Math.max(0, (await allocatedBy(() => slicer.batch(calls))) - harness) / calls;
  }
  const nothing = (): void => {};
  const count = Math.min(calls, PILOT.heapCalls.single);
  await harnessBytes(nothing);
  const samples: number[] = [];
  for (let call = 0; call < count; call++) {
    await work.beforeEach?.();
    samples.push((await allocatedBy(work.run)) - (await allocatedBy(nothing)));
  }
  // V8 allocates for itself now and then, which over so few calls would show in a mean.
  return Math.max(0, median(samples));
}

/** The least of a few tries, since the first ones also compile the code that does the counting. */
async function harnessBytes(nothing: () => unknown): Promise<number> {
  let least = Number.POSITIVE_INFINITY;
  for (let attempt = 0; attempt < 4; attempt++) least = Math.min(least, await allocatedBy(nothing));
  return least;
}

async function allocatedBy(action: () => unknown): Promise<number> {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const result = action();
  if (result instanceof Promise) await result;
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}
