// The life of one variant in one worker. Each step adds the handlers that it makes possible.
// What only a case's first trial needs is imported late, since every trial pays for start-up.

import { setImmediate } from 'node:timers/promises';
import { monotonicClock } from '@twinbench/clock/basic';
import { pinThread, threadUsage } from '@twinbench/host/thread';
import type { Suite, Work } from '@twinbench/kernel';
import type { Handlers, ReplyOf, VariantAddress } from '../model/protocol.js';
import type { Tool } from '../system/benchmark-tools.js';
import { mayHaveUsedTls } from './certificates.js';
import { printCompilations, seedRandom, setLateFlags } from './engine-flags.js';
import { shiftHeap } from './layout.js';
import { registerLoader } from './loader/register.js';
import { forgoShortcuts } from './loader/shortcuts.js';
import { coarseCpuStepNs, measureResolutionNs } from './meters/resolution.js';
import { watchWasm } from './probes/wasm-times.js';
import { watchWrites } from './probes/writes.js';
import { touchYoungGeneration, youngGenerationBytes } from './probes/young-generation.js';
import { importLoops, Slicer, warmEventLoop } from './slicer.js';
import { openSuiteFile } from './suite-formats/open.js';
import { importSuites } from './suite-formats/twinbench/import.js';
import { toWork } from './suite-formats/twinbench/work.js';

export type Offer = (more: Partial<Handlers>) => void;

const clock = monotonicClock();

export function offerVariant(offer: Offer): void {
  offer({
    load: (address) => load(address, offer),
    tearDown: () => tearDown(),
    // The loader's state is in this bundle, so the late import is handed what it needs of it.
    standBy: async (request) =>
      (await import('./meters/metrics/stand-by.js')).standBy(request, {
        ...{ offer, clock, threadUsage, tearDown },
        openFile: openForFirstUse,
      }),
  });
}

function openForFirstUse({ file, seed }: VariantAddress): Tool[] {
  forgoShortcuts();
  registerLoader();
  setLateFlags();
  seedRandom(seed);
  const tools = openSuiteFile(file);
  // Node would read the source map of every package, as it does not in a user's program.
  process.setSourceMapsEnabled(false);
  return tools;
}

async function load(address: VariantAddress, offer: Offer): Promise<void> {
  const resolutionNs = measureResolutionNs(clock);
  const cpuStepNs = coarseCpuStepNs(threadUsage);
  const readUsage = cpuStepNs === undefined ? threadUsage : (): undefined => undefined;
  const harness = { loops: await importLoops('shared'), clock, resolutionNs, readUsage };
  shiftHeap(address.seed);
  await warmEventLoop();
  if (address.grownHeap) touchYoungGeneration();
  registerLoader();
  setLateFlags();
  seedRandom(address.seed);
  const endWasmWatch = watchWasm(clock);
  const suite = await loadSuite(address);
  const variant = suite?.variants?.[address.variant];
  if (!variant)
    throw new Error('The variant is gone: a file must export the same suites on every import.');
  const setup = typeof variant === 'function' ? variant : variant.setup;

  offer({
    async setUp() {
      const [{ work, totalNs }, writes] = await watchWrites(async () => {
        const startedAt = clock.now();
        const work = toWork(await setup({ ...address.params }));
        return { work, totalNs: clock.now() - startedAt };
      });
      // They would slow down a variant that reads stack traces.
      process.setSourceMapsEnabled(false);
      offer({
        tearDown: () => tearDown(work),
        async firstCall({ keepResult, skipsRandom }) {
          if (skipsRandom) Math.random();
          const { run, beforeEach } = work;
          const inspection =
            keepResult && (await import('./probes/inspect.js')).prepareInspection(work);
          const [returned, callWrites] = await watchWrites(async () => {
            await beforeEach?.();
            return run();
          });
          const slicer = new Slicer(work, typeof returned === 'object' ? {} : returned, harness);
          offer(timingHandlers(slicer));
          offer({
            allocation: async ({ calls }) =>
              (await import('./meters/metrics/allocation.js')).allocation(work, slicer, calls),
            sample: async (request) =>
              (await import('./profile/sample.js')).sample(work, harness.loops, request),
          });
          if (inspection) offer({ inspect: inspection(returned, slicer) });
          if (keepResult) offer(outputHandler(suite, address, work, [returned]));
          return { mayWrite: writes || callWrites };
        },
      });
      const { beforeEach, repeats = 1, items, bytes, memoryBytes, toolchain } = work;
      return {
        times: { totalNs, ...endWasmWatch() },
        clock: { source: clock.source, resolutionNs, cpuStepNs },
        timesEachCall: beforeEach !== undefined,
        ...{ repeats, items, bytes, memoryBytes, toolchain },
      };
    },
  });
}

async function loadSuite(address: VariantAddress): Promise<Suite | undefined> {
  const tools = openSuiteFile(address.file);
  if (tools.length === 0) return (await importSuites(address.file))[address.suiteIndex] as Suite;
  return (await import('./suite-formats/other-tools/load.js')).loadBenchmark(address, tools);
}

/** The result is taken out of `kept`: left alive, a large one would weigh on this trial's collections. */
function outputHandler(
  suite: Suite,
  { name, params }: VariantAddress,
  { output }: Work,
  kept: unknown[],
): Pick<Handlers, 'checkOutput'> {
  return {
    async checkOutput({ reference }) {
      const returned = kept.pop();
      if (suite.verify === false && !suite.expect) return {};
      const { pack } = await import('./outputs/pack.js');
      const { checkOutput } = await import('./outputs/mismatch.js');
      const packed = pack(name, output ? await output() : returned);
      const check = await checkOutput(suite, params, packed, reference);
      return { ...check, output: reference || suite.verify === false ? undefined : packed };
    },
  };
}

function timingHandlers(slicer: Slicer): Partial<Handlers> {
  return {
    inline: () => slicer.inline(),
    pin: ({ cpu }) => void pinThread(cpu),
    watchCompiler: ({ on }) => printCompilations(on),

    async slice(request) {
      const slice = await slicer.slice(request);
      return request.warmingUp ? { ...slice, youngBytes: youngGenerationBytes() } : slice;
    },

    count: async ({ calls, timesEachCall }) =>
      (await import('./meters/counters.js')).count(slicer, calls, timesEachCall),
  };
}

async function tearDown(work?: Work): Promise<ReplyOf<'tearDown'>> {
  await work?.teardown?.();
  // So that a stray rejection comes to light.
  await setImmediate();
  return { mayHaveUsedTls: mayHaveUsedTls() };
}
