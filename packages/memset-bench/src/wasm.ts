import { loadWasm } from '@twinbench/kernel';
import { Arena } from './arena.js';
import type { Kernel, Region } from './kernel.js';
import { encodeSteps } from './script.js';

type InlinedReplay = (start: number, script: number, steps: number, times: number) => void;

interface Module {
  memory: WebAssembly.Memory;
  heapBase(): number;
  fill(strategy: number, start: number, value: number, length: number): void;
  replay(strategy: number, start: number, script: number, steps: number, times: number): void;
  replayAuto: InlinedReplay;
  replayMemoryFill: InlinedReplay;
}

// In the order of the table in assembly/strategies.ts.
const STRATEGIES = ['bytes', 'block64', 'simd128', 'memory.fill', 'auto'];

export function loadWasmKernel(): Promise<Kernel> {
  return loadWasmFills(new URL('../wasm/kernel.wasm', import.meta.url), STRATEGIES);
}

export async function loadWasmFills(file: URL, strategies: readonly string[]): Promise<Kernel> {
  const { memory, heapBase, fill, replay, replayAuto, replayMemoryFill } =
    await loadWasm<Module>(file);
  const arena = new Arena(memory, heapBase());

  function reserve(size: number): Region {
    const start = arena.take(size);
    let view = new Uint8Array(memory.buffer, start, size);
    return {
      bytes() {
        // Growing the memory detaches every earlier view of it.
        if (view.buffer !== memory.buffer) view = new Uint8Array(memory.buffer, start, size);
        return view;
      },
      fill: (strategy, offset, value, length) => fill(strategy, start + offset, value, length),
      prepare(strategy, { start: offset, steps, times }, inlined) {
        const encoded = encodeSteps(steps);
        const script = arena.take(encoded.length);
        new Uint8Array(memory.buffer, script).set(encoded);
        if (!inlined) return () => replay(strategy, start + offset, script, steps.length, times);
        const loop = strategies[strategy] === 'auto' ? replayAuto : replayMemoryFill;
        return () => loop(start + offset, script, steps.length, times);
      },
      release: () => arena.giveBack(start),
    };
  }

  return {
    backend: 'wasm',
    strategies,
    reserve,
    // A WASM memory cannot give pages back, so each takes a new instance.
    reserveUntouched: async (size) => (await loadWasmFills(file, strategies)).reserve(size),
  };
}
