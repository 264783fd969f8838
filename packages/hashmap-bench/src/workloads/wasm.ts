import { outOfMemory } from '../backends/kernel.js';
import { loadModule } from '../backends/module.js';
import { type MemoryExports, WasmMemory } from '../backends/wasm-memory.js';
import type { CreateSubject, Step } from './subject.js';

/** The exports of assembly/workloads/bindings.ts and native/wasm.cc. Only the latter reads the lengths. */
interface Exports extends MemoryExports {
  createSubject(
    hasher: number,
    words: number,
    text: number,
    wordCount: number,
    textBytes: number,
  ): number;
  runSubject(subject: number, step: Step, first: number, second: number, count: number): number;
}

/** The subjects get an instance of their own, so their memory goes when they do. */
export async function wasmSubject(
  hasher: number,
  target: 'wasm' | 'wasm-clang' = 'wasm',
): Promise<CreateSubject> {
  const wasm = await loadModule<Exports>(target);
  const memory = new WasmMemory(wasm);
  const { createSubject, runSubject } = wasm;

  function keep({ buffer, byteOffset, byteLength }: Uint8Array | Uint32Array): number {
    const address = memory.allocate(byteLength);
    memory.bytes(address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return address;
  }

  return ({ words, text }) => {
    const subject =
      createSubject(hasher, keep(words), text ? keep(text) : 0, words.length, text?.length ?? 0) ||
      outOfMemory('wasm');
    return (step, first, second, count) => {
      const result = runSubject(subject, step, first, second, count);
      return result < 0 ? outOfMemory('wasm') : result;
    };
  };
}
