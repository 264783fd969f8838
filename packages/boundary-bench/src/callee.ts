export interface Point {
  x: number;
  y: number;
  z: number;
}

/** For the far side to call: compiled JavaScript makes an object faster than the engine's API does. */
export const newPoint = (x: number, y: number, z: number): Point => ({ x, y, z });

/** The far side of the boundary, with its glue. Each function is one crossing, and needs no `this`. */
export interface Callee {
  empty(): void;
  add(a: number, b: number): number;

  /** These three give the length plus the byte at `at`. Across a boundary, text is UTF-8. */
  takeString(text: string, at: number): number;
  takeCopy(bytes: Uint8Array, at: number): number;
  takeShared(bytes: Uint8Array, at: number): number;
  /** A copy that `takeShared` can read in place. Any other call that needs memory may empty it. */
  share(bytes: Uint8Array): Uint8Array;

  /** Sets what the next three give. */
  hold(bytes: Uint8Array): void;
  giveString(): string;
  giveCopy(): Uint8Array;
  giveShared(): Uint8Array;

  /** The far side reads the object, or makes it. */
  takeObject(point: Point): number;
  giveObject(seed: number): Point;
  /** The glue does, and only numbers cross. */
  takeFields(point: Point): number;
  giveFields(seed: number): Point;

  /** The sum of `callback(0)` to `callback(times - 1)`. */
  callBack(callback: (value: number) => number, times: number): number;
}
