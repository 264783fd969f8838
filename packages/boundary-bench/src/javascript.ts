import type { Callee, Point } from './callee.js';

/** The same functions with no boundary. None calls another, since each call would be timed. */
export function javaScriptCallee(): Callee {
  let scratch = new Uint8Array();
  let heldBuffer = new ArrayBuffer(0);
  let held = new Uint8Array(heldBuffer);
  let heldText = '';
  const takeObject = ({ x, y, z }: Point): number => x + 2 * y + 3 * z;
  const giveObject = (seed: number): Point => ({ x: seed, y: seed + 1, z: seed + 2 });
  return {
    empty() {},
    add: (a, b) => a + b,
    takeString: (text, at) => text.length + (at < text.length ? text.charCodeAt(at) : 0),
    takeCopy(bytes, at) {
      if (scratch.length < bytes.length) scratch = new Uint8Array(bytes.length);
      scratch.set(bytes);
      return bytes.length + (at < bytes.length ? (scratch[at] as number) : 0);
    },
    takeShared: (bytes, at) => bytes.length + (bytes[at] ?? 0),
    share: (bytes) => new Uint8Array(bytes),
    hold(bytes) {
      held = new Uint8Array(bytes);
      heldBuffer = held.buffer;
      heldText = new TextDecoder().decode(bytes);
    },
    giveString: () => heldText,
    giveCopy: () => held.slice(),
    giveShared: () => new Uint8Array(heldBuffer, 0, held.length),
    takeObject,
    giveObject,
    takeFields: takeObject,
    giveFields: giveObject,
    callBack(callback, times) {
      let sum = 0;
      for (let i = 0; i < times; i++) sum += callback(i);
      return sum;
    },
  };
}
