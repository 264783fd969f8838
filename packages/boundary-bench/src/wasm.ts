import { loadWasm } from '@twinbench/kernel';
import { type Callee, newPoint, type Point } from './callee.js';
import { MAX_BYTES_PER_UNIT, readUtf8, writeUtf8 } from './utf8.js';

interface Module extends Pick<Callee, 'empty' | 'add' | 'takeObject' | 'giveObject' | 'callBack'> {
  memory: WebAssembly.Memory;
  POINT: WebAssembly.Global;
  allocate(length: number): number;
  probe(start: number, length: number, at: number): number;
  hold(start: number, length: number): void;
  held(): number;
  weigh(x: number, y: number, z: number): number;
  giveFields(seed: number): void;
}

// What assembly/host.ts declares.
const host = {
  getX: (point: Point) => point.x,
  getY: (point: Point) => point.y,
  getZ: (point: Point) => point.z,
  newPoint,
  invoke: (callback: (value: number) => number, value: number) => callback(value),
};

export async function loadWasmCallee(): Promise<Callee> {
  const module = await loadWasm<Module>(new URL('../wasm/kernel.wasm', import.meta.url), {
    imports: { host },
  });
  const { memory, empty, add, probe, held, weigh, giveFields, takeObject, giveObject, callBack } =
    module;
  const point: number = module.POINT.value / Float64Array.BYTES_PER_ELEMENT;

  // Views are kept from call to call, and made again only when the memory may have grown.
  let buffer = memory.buffer;
  let heap = new Uint8Array(buffer);
  let words = new Uint32Array(buffer);
  let doubles = new Float64Array(buffer);
  // Arguments are copied here, so that a call allocates nothing.
  let scratch = new Uint8Array();
  let scratchStart = 0;

  function allocate(length: number): number {
    const scratchLength = scratch.length;
    const start = module.allocate(length) >>> 0;
    buffer = memory.buffer;
    heap = new Uint8Array(buffer);
    words = new Uint32Array(buffer);
    doubles = new Float64Array(buffer);
    scratch = new Uint8Array(buffer, scratchStart, scratchLength);
    return start;
  }

  function growScratch(length: number): void {
    scratchStart = allocate(length);
    scratch = new Uint8Array(buffer, scratchStart, length);
  }

  function share(bytes: Uint8Array): Uint8Array {
    const start = allocate(bytes.length);
    heap.set(bytes, start);
    return new Uint8Array(buffer, start, bytes.length);
  }

  return {
    empty,
    add,
    takeString(text, at) {
      const most = MAX_BYTES_PER_UNIT * text.length;
      if (scratch.length < most) growScratch(most);
      return probe(scratchStart, writeUtf8(text, scratch), at);
    },
    takeCopy(bytes, at) {
      if (scratch.length < bytes.length) growScratch(bytes.length);
      scratch.set(bytes);
      return probe(scratchStart, bytes.length, at);
    },
    takeShared: (bytes, at) => probe(bytes.byteOffset, bytes.length, at),
    share,
    hold: (bytes) => module.hold(share(bytes).byteOffset, bytes.length),
    giveString() {
      const at = held() >>> 2;
      return readUtf8(heap, buffer, words[at] as number, words[at + 1] as number);
    },
    giveCopy() {
      const at = held() >>> 2;
      const start = words[at] as number;
      return heap.slice(start, start + (words[at + 1] as number));
    },
    giveShared() {
      const at = held() >>> 2;
      return new Uint8Array(buffer, words[at], words[at + 1]);
    },
    takeObject,
    giveObject,
    takeFields: ({ x, y, z }) => weigh(x, y, z),
    giveFields(seed) {
      giveFields(seed);
      return {
        x: doubles[point] as number,
        y: doubles[point + 1] as number,
        z: doubles[point + 2] as number,
      };
    },
    callBack,
  };
}
