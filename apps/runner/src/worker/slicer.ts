import { type Clock, timestampProvider } from '@twinbench/clock/basic';
import { threadUsage } from '@twinbench/host/thread';
import type { Work } from '@twinbench/kernel';
import { Bench, type FnReturnedObject } from 'tinybench';
import { PREEMPTION, SLICE } from '../method/tuning.js';
import type { Slice, SliceRequest } from '../model/protocol.js';
import * as sharedLoops from './loops.js';
import { Meter } from './meters/time.js';

const NS_PER_MS = 1e6;

type Loop = (calls: number, timer: sharedLoops.Timer) => Promise<void>;

function bindLoop(loops: typeof sharedLoops, { run, beforeEach }: Work): Loop {
  return beforeEach
    ? (calls, timer) => loops.timeEach(run, beforeEach, calls, timer)
    : (calls, timer) => loops.timeTogether(run, calls, timer);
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

  /** `sample` is what a call returned: storing a result of its kind is the loop's cost too. */
  constructor(work: Work, sample: unknown, clock: Clock, resolutionNs: number) {
    this.#work = work;
    this.#idle = { run: () => sample, beforeEach: work.beforeEach && (() => {}) };
    this.#clock = clock;
    this.#meter = new Meter(clock, resolutionNs, threadUsage);
    this.#coarseness = Math.ceil(resolutionNs / 1_000);
    // V8 does not inline at a call site that sees two functions.
    this.#loop = bindLoop(sharedLoops, work);
    this.#idleLoop = bindLoop(sharedLoops, this.#idle);
    this.#idleCalls = SLICE.idleCalls[work.beforeEach ? 'each' : 'apart'] * this.#coarseness;
  }

  /** Gives the variant and the idle function a copy of the loops each, for V8 to inline them in. */
  async inline(): Promise<void> {
    const copy = (name: string): Promise<typeof sharedLoops> => import(`./loops.js?${name}`);
    this.#loop = bindLoop(await copy('variant'), this.#work);
    this.#idleLoop = bindLoop(await copy('idle'), this.#idle);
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

  async slice({ callsPerBatch, batches, durationNs, leadIn }: SliceRequest): Promise<Slice> {
    const meter = this.#meter;
    const totals = {
      batchesNs: [] as number[],
      interrupted: [] as number[],
      elapsedNs: 0,
      cpuNs: 0,
      spentNs: 0,
    };
    const batch = async (): Promise<FnReturnedObject> => {
      const startedAt = this.#clock.now();
      await this.batch(callsPerBatch);
      const spentNs = this.#clock.now() - startedAt - (meter.elapsedNs - meter.ownNs);
      if (meter.elapsedNs - meter.ownNs > PREEMPTION.toleranceNs)
        totals.interrupted.push(totals.batchesNs.length);
      totals.batchesNs.push(meter.ownNs);
      totals.elapsedNs += meter.elapsedNs;
      totals.cpuNs += meter.cpuNs;
      totals.spentNs += spentNs;
      return {
        overriddenDuration: meter.ownNs / NS_PER_MS,
        overriddenIterationCost: spentNs / NS_PER_MS,
      };
    };
    const bench = new Bench({
      timestampProvider: timestampProvider(this.#clock),
      time: durationNs / NS_PER_MS,
      iterations: batches,
      warmup: false,
      throws: true,
    }).add('batch', batch, { async: true });

    if (leadIn) await this.batch(callsPerBatch);
    Object.assign(meter.overhead, { spans: 0, ns: 0 });
    await bench.run();
    const { spans, ns } = meter.overhead;
    await this.idleBatch();
    return {
      ...totals,
      cpuNs: meter.countsCpu ? totals.cpuNs : undefined,
      overheadNsPerCall: spans > 0 ? ns / spans : meter.ownNs / this.#idleCalls,
    };
  }
}
