import * as timers from 'node:timers/promises';
import type { Clock } from '@twinbench/clock/basic';
import type { ThreadUsage } from '@twinbench/host/thread';
import type { Work } from '@twinbench/kernel';
import { SLICE } from '../method/tuning.js';
import type { Slice, SliceRequest } from '../model/protocol.js';
import type { Timer } from './loops.js';
import { Meter } from './meters/time.js';

export type Loops = typeof import('./loops.js');
type Loop = (calls: number, timer: Timer) => Promise<void>;

// Taken now, since user code may put fake timers in its place.
const runEventLoop = timers.setImmediate;

export async function warmEventLoop(): Promise<void> {
  for (let pass = 0; pass < SLICE.eventLoopWarmUps; pass++) await runEventLoop();
}

/** Each name gives a copy of its own. They stay out of the worker's bundle, which has no `const`. */
export function importLoops(name: string): Promise<Loops> {
  return import(new URL(`./loops.js?${name}`, import.meta.url).href);
}

function bindLoop(loops: Loops, { run, beforeEach }: Work): Loop {
  return beforeEach
    ? (calls, timer) => loops.timeEach(run, beforeEach, calls, timer)
    : (calls, timer) => loops.timeTogether(run, calls, timer);
}

export interface Harness {
  loops: Loops;
  clock: Clock;
  resolutionNs: number;
  readUsage(): ThreadUsage | undefined;
}

/** Runs one variant's calls: in batches, and batches in slices. */
export class Slicer {
  readonly #work: Work;
  readonly #idle: Work;
  readonly #clock: Clock;
  readonly #meter: Meter;
  readonly #coarseness: number;
  #loop: Loop;
  #idleLoop: Loop;
  #idleCalls: number;
  #wasWarmingUp = false;

  /** `sample` is what a call returned: storing a result of its kind is the loop's cost too. */
  constructor(work: Work, sample: unknown, harness: Harness) {
    const { loops, clock, resolutionNs, readUsage } = harness;
    this.#work = work;
    this.#idle = { run: () => sample, beforeEach: work.beforeEach && (() => {}) };
    this.#clock = clock;
    this.#meter = new Meter(clock, resolutionNs, readUsage);
    this.#coarseness = Math.ceil(resolutionNs / 1_000);
    // V8 does not inline at a call site that sees two functions.
    this.#loop = bindLoop(loops, work);
    this.#idleLoop = bindLoop(loops, this.#idle);
    this.#idleCalls = SLICE.idleCalls[work.beforeEach ? 'each' : 'apart'] * this.#coarseness;
  }

  /** Gives the variant and the idle function a copy of the loops each, for V8 to inline them in. */
  async inline(): Promise<void> {
    this.#loop = bindLoop(await importLoops('variant'), this.#work);
    this.#idleLoop = bindLoop(await importLoops('idle'), this.#idle);
    this.#idleCalls = SLICE.idleCalls.inlined * this.#coarseness;
  }

  get loops(): { loop: Loop; idleLoop: Loop } {
    return { loop: this.#loop, idleLoop: this.#idleLoop };
  }

  batch(calls: number): Promise<void> {
    this.#meter.reset();
    return this.#loop(calls, this.#meter);
  }

  idleBatch(): Promise<void> {
    this.#meter.reset();
    return this.#idleLoop(this.#idleCalls, this.#meter);
  }

  async slice(request: SliceRequest): Promise<Slice> {
    const { callsPerBatch, batches, durationNs, leadIn, warmingUp = false } = request;
    const meter = this.#meter;
    // Timers that the warm-up left behind are no cost of the timed calls.
    if (this.#wasWarmingUp && !warmingUp) await runEventLoop();
    this.#wasWarmingUp = warmingUp;
    for (let left = leadIn; left > 0; left--) await this.batch(callsPerBatch);
    Object.assign(meter.overhead, { spans: 0, ns: 0 });

    const batchesNs: number[] = [];
    let [ownNs, elapsedNs, cpuNs, waitedNs, spentNs] = [0, 0, 0, 0, 0];
    while (batchesNs.length < batches || spentNs < durationNs) {
      const startedAt = this.#clock.now();
      await this.batch(callsPerBatch);
      const takenNs = meter.elapsedNs - meter.ownNs;
      spentNs += this.#clock.now() - startedAt - takenNs;
      batchesNs.push(meter.ownNs);
      ownNs += meter.ownNs;
      elapsedNs += meter.elapsedNs;
      cpuNs += meter.cpuNs;
      waitedNs += meter.waitedNs;
    }
    // The lead-in, the calls and their `beforeEach` share it as they shared the slice.
    const countedShare = batchesNs.length / (batchesNs.length + leadIn);
    const deferredNs = countedShare * (await this.#deferredNs());
    const share = this.#work.beforeEach ? Math.min(1, ownNs / spentNs || 0) : 1;
    const chargedNs = deferredNs * share;

    const { spans, ns } = meter.overhead;
    await this.idleBatch();
    return {
      batchesNs: batchesNs.map((batchNs) => batchNs + chargedNs / batchesNs.length),
      elapsedNs: elapsedNs + chargedNs,
      cpuNs: meter.countsCpu ? cpuNs + chargedNs : undefined,
      waitedNs,
      spentNs: spentNs + deferredNs,
      overheadNsPerCall: spans > 0 ? ns / spans : meter.ownNs / this.#idleCalls,
    };
  }

  /** Times what the calls left for the event loop, such as finalizers and steps of the collector. */
  async #deferredNs(): Promise<number> {
    const meter = this.#meter;
    meter.reset();
    meter.start();
    await runEventLoop();
    meter.stop();
    return meter.ownNs > SLICE.emptyEventLoopNs * this.#coarseness ? meter.ownNs : 0;
  }
}
