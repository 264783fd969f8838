// The timed loops, which all three sides share. A crossing may take a nanosecond, too little to
// tell from the runner's own loop, so each run makes many. Every result is read. One that is an
// object is also stored, or the optimiser would not make it where the glue is inlined.

import type { Work } from '@twinbench/kernel';
import type { Callee, Point } from './callee.js';
import { payloadOf } from './payload.js';

export type Calls = { call: string };
export type Strings = { direction: string; size: number };
export type Buffers = Strings & { bytes: string };
export type Objects = { direction: string; as: string };

const REPEATS = 256;

function choose<Value>(param: string, chosen: string, options: Record<string, Value>): Value {
  if (Object.hasOwn(options, chosen)) return options[chosen] as Value;
  throw new RangeError(`${param} must be ${Object.keys(options).join(' or ')}, not "${chosen}".`);
}

export function calls({ empty, add, callBack }: Callee, { call }: Calls): Work {
  const callback = (value: number): number => value + 1;
  const run = choose('call', call, {
    empty() {
      let count = 0;
      for (let i = 0; i < REPEATS; i++) if (empty() === undefined) count++;
      return count;
    },
    numbers() {
      let sum = 0;
      for (let i = 0; i < REPEATS; i++) sum += add(i, 7);
      return sum;
    },
    callback: () => callBack(callback, REPEATS),
  });
  return { run, repeats: REPEATS };
}

function sending<Value>(
  take: (value: Value, at: number) => number,
  value: Value,
  positions: Int32Array,
): Work {
  const repeats = positions.length;
  const run = (): number => {
    let sum = 0;
    for (let i = 0; i < repeats; i++) sum += take(value, positions[i] as number);
    return sum;
  };
  return { run, repeats };
}

export function strings(
  { takeString, hold, giveString }: Callee,
  { direction, size }: Strings,
): Work {
  const { bytes, positions } = payloadOf(size);
  const repeats = positions.length;
  return choose<() => Work>('direction', direction, {
    in: () => sending(takeString, new TextDecoder().decode(bytes), positions),
    out() {
      hold(bytes);
      let last = '';
      const run = (): number => {
        let sum = 0;
        for (let i = 0; i < repeats; i++) {
          last = giveString();
          sum += last.charCodeAt(positions[i] as number);
        }
        return sum;
      };
      return { run, repeats, output: () => [run(), last] };
    },
  })();
}

export function buffers(callee: Callee, { direction, bytes: how, size }: Buffers): Work {
  const { bytes, positions } = payloadOf(size);
  const repeats = positions.length;
  const isCopied = choose('bytes', how, { copied: true, shared: false });
  const work = choose<() => Work>('direction', direction, {
    in: () =>
      isCopied
        ? sending(callee.takeCopy, bytes, positions)
        : sending(callee.takeShared, callee.share(bytes), positions),
    out() {
      callee.hold(bytes);
      const give = isCopied ? callee.giveCopy : callee.giveShared;
      let last: Uint8Array = new Uint8Array();
      const run = (): number => {
        let sum = 0;
        for (let i = 0; i < repeats; i++) {
          last = give();
          sum += last[positions[i] as number] as number;
        }
        return sum;
      };
      // An addon's copy is a Buffer.
      return { run, repeats, output: () => [run(), new Uint8Array(last)] };
    },
  })();
  // Bytes that are not copied have no throughput.
  return isCopied ? { ...work, bytes: size } : work;
}

export function objects(callee: Callee, { direction, as }: Objects): Work {
  const { take, give } = choose('as', as, {
    object: { take: callee.takeObject, give: callee.giveObject },
    fields: { take: callee.takeFields, give: callee.giveFields },
  });
  const points = Array.from({ length: REPEATS }, (_, x): Point => ({ x, y: 2 * x, z: 5 }));
  let last: Point | undefined;
  const run = choose('direction', direction, {
    in() {
      let sum = 0;
      for (let i = 0; i < REPEATS; i++) sum += take(points[i] as Point);
      return sum;
    },
    out() {
      let sum = 0;
      for (let i = 0; i < REPEATS; i++) {
        last = give(i);
        sum += last.z;
      }
      return sum;
    },
  });
  return { run, repeats: REPEATS, output: () => [run(), last] };
}
