import type { Clock } from '@twinbench/clock/basic';
import type { ThreadUsage } from '@twinbench/host/thread';
import type { Handlers, Reading } from '../../../model/protocol.js';
import type { StartupParts } from '../../../model/schema/metrics.js';
import { type WasmTimes, watchWasm } from '../../probes/wasm-times.js';
import { coarseCpuStepNs, measureResolutionNs } from '../resolution.js';
import { Meter } from '../time.js';
import type { Steps } from './first-use.js';
import { type ImportListener, watchImports } from './imports.js';

interface Instruments {
  clock: Clock;
  threadUsage(): ThreadUsage | undefined;
}

export function startupHandlers(
  steps: Steps,
  { clock, threadUsage }: Instruments,
): Pick<Handlers, 'startup'> {
  const isCoarse = coarseCpuStepNs(threadUsage) !== undefined;
  const meter = new Meter(clock, measureResolutionNs(clock), () =>
    isCoarse ? undefined : threadUsage(),
  );
  const stopwatch = new StartupTimer(meter, clock);
  watchImports(stopwatch.imports);
  return { startup: () => stopwatch.time(steps) };
}

/** As in the timing, its meter leaves out the time for which other programs had the CPU. */
export class StartupTimer {
  readonly #meter: Meter;
  readonly #clock: Clock;
  // Elapsed times within the present step.
  readonly #wasm: Required<WasmTimes> = { wasmCompileNs: 0, wasmInstantiateNs: 0 };
  #importNs = 0;
  #openImports = 0;
  #importsBeganAt = 0;

  readonly imports: ImportListener = {
    begin: () => {
      if (this.#openImports++ === 0) this.#importsBeganAt = this.#nowWithoutWasm();
    },
    end: () => {
      if (--this.#openImports === 0)
        this.#importNs += this.#nowWithoutWasm() - this.#importsBeganAt;
    },
  };

  constructor(meter: Meter, clock: Clock) {
    this.#meter = meter;
    this.#clock = clock;
  }

  async time(steps: Steps): Promise<Reading> {
    const parts = { importNs: 0, compileNs: 0, instantiateNs: 0, setupNs: 0, firstCallNs: 0 };
    const endWatch = watchWasm(this.#clock, this.#wasm);
    try {
      // So that this code's own first run is in no step.
      await this.#step(async () => {}, 'setupNs', { ...parts });
      const atImport = await this.#step(() => steps.importSuite(), 'importNs', parts);
      const setUpNs = await this.#step(() => steps.setUp(), 'setupNs', parts);
      const callNs = await this.#step(() => steps.call(), 'firstCallNs', parts);
      return { value: atImport + setUpNs + callNs, atImport, parts };
    } finally {
      endWatch();
    }
  }

  /** Gives a step's time, and shares it among `parts`. What no other part claims goes to `rest`. */
  async #step(
    step: () => Promise<void>,
    rest: keyof StartupParts,
    parts: StartupParts,
  ): Promise<number> {
    const meter = this.#meter;
    Object.assign(this.#wasm, { wasmCompileNs: 0, wasmInstantiateNs: 0 });
    this.#importNs = 0;
    this.#importsBeganAt = this.#clock.now();
    meter.reset();
    meter.start();
    await step();
    meter.stop();
    const { wasmCompileNs, wasmInstantiateNs } = this.#wasm;
    const importNs = Math.max(0, this.#importNs);
    const claimedNs = wasmCompileNs + wasmInstantiateNs + importNs;
    // Those are elapsed times, and modules may be compiled at once.
    const scale = meter.ownNs / Math.max(meter.elapsedNs, claimedNs) || 0;
    parts.compileNs += scale * wasmCompileNs;
    parts.instantiateNs += scale * wasmInstantiateNs;
    parts.importNs += scale * importNs;
    parts[rest] += Math.max(0, meter.ownNs - scale * claimedNs);
    return meter.ownNs;
  }

  #nowWithoutWasm(): number {
    return this.#clock.now() - this.#wasm.wasmCompileNs - this.#wasm.wasmInstantiateNs;
  }
}
