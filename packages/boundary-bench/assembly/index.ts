import { weigh, writePoint } from './callee';
import { getX, getY, getZ, invoke, newPoint } from './host';

export { add, probe, weigh } from './callee';

// Results of several values are left in memory, where the host reads them.
export const POINT: usize = memory.data(24, 8);
const HELD: usize = memory.data(8, 4);

/** From Node 22, V8 inlines a body that is truly empty, and no call is left. One store stops it. */
export function empty(): void {
  store<u8>(POINT, 0);
}

export function allocate(length: usize): usize {
  return heap.alloc(length);
}

export function hold(start: usize, length: u32): void {
  store<u32>(HELD, u32(start));
  store<u32>(HELD, length, 4);
}

/** The address of two words: where the held bytes start, and their length. */
export function held(): usize {
  return HELD;
}

export function takeObject(point: externref): f64 {
  return weigh(getX(point), getY(point), getZ(point));
}

export function giveFields(seed: f64): void {
  writePoint(POINT, seed);
}

export function giveObject(seed: f64): externref {
  writePoint(POINT, seed);
  return newPoint(load<f64>(POINT), load<f64>(POINT, 8), load<f64>(POINT, 16));
}

export function callBack(callback: externref, times: u32): f64 {
  let sum: f64 = 0;
  for (let i: u32 = 0; i < times; i++) sum += invoke(callback, f64(i));
  return sum;
}
