// From V8's profile to the variant's own stacks.

import type { Profiler } from 'node:inspector';
import type { NativeSample } from '@twinbench/host/sampler';
import { PROFILE } from '../../method/profile/tuning.js';
import { functionKey, type Sampling, type Stack, type StackFrame } from '../../model/stacks.js';
import { NativeStacks } from './native.js';
import { BUILT_IN, isState, userStack } from './user-stack.js';

const NAMELESS_WASM =
  'Its WASM has no function names. To keep them: Emscripten --profiling-funcs; clang, no --strip-all; Rust, no `strip`, and `wasm-opt = ["-O", "-g"]` for wasm-pack; wasm-opt -g; AssemblyScript --debug; wat2wasm --debug-names.';
const NAMELESS_ADDON =
  'Some of its native functions have only addresses, as their library was stripped. Link without -s, or in Cargo.toml set `strip = false`.';

/** `native` is the reason if there are no native samples. */
export function readSamples(
  { nodes, samples = [], timeDeltas = [], startTime }: Profiler.Profile,
  wasTimed: (atUs: number) => boolean,
  native: (() => NativeSample[]) | string,
  run: { hasNoSource: boolean; nsPerCall: number },
): Pick<Sampling, 'frames' | 'stacks' | 'samples' | 'notes'> {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const known = new Map<number, Stack | undefined>();
  const stackOf = (id: number): Stack | undefined => {
    if (known.has(id)) return known.get(id);
    const path = [];
    for (let node = byId.get(id); node && parents.has(node.id); node = parents.get(node.id))
      path.unshift(node.callFrame);
    return known.set(id, userStack(path)).get(id);
  };

  let atUs = startTime;
  const inOrder = samples
    .map((id, index) => {
      atUs += timeDeltas[index] as number;
      return { id, atUs };
    })
    .sort((a, b) => a.atUs - b.atUs);
  const timed = inOrder.flatMap((one) => {
    const stack = wasTimed(one.atUs) ? stackOf(one.id) : undefined;
    return stack ? [{ stack, atNs: 1e3 * one.atUs }] : [];
  });
  // A sample in the loop is the loop's own cost, unless the loop may be calling a built-in.
  const callsBuiltIn =
    run.hasNoSource &&
    (run.nsPerCall > PROFILE.dwarfsLoopNs || timed.every(({ stack }) => stack.every(isState)));
  const natives = new NativeStacks(native);
  const stacks = natives.extend(timed.filter(({ stack }) => callsBuiltIn || stack[0] !== BUILT_IN));
  const packed = pack(stacks);
  const lacksNames = (kind: string): boolean =>
    packed.frames.some((frame) => frame.isNameless && frame.kind === kind);
  return {
    ...packed,
    notes: [
      ...(lacksNames('wasm') ? [NAMELESS_WASM] : []),
      ...(lacksNames('native') ? [NAMELESS_ADDON] : []),
      ...natives.notes,
    ],
  };
}

function pack(all: Stack[]): Pick<Sampling, 'frames' | 'stacks' | 'samples'> {
  const frames = new Numbering<StackFrame>(functionKey);
  const stacks = new Numbering<number[]>(String);
  const samples = all.map((stack) => stacks.numberOf(stack.map((one) => frames.numberOf(one))));
  return { frames: frames.items, stacks: stacks.items, samples };
}

/** Numbers distinct things in the order in which they come. */
class Numbering<Item extends object> {
  readonly items: Item[] = [];
  readonly #keyOf: (item: Item) => string;
  readonly #numbers = new Map<string | Item, number>();

  constructor(keyOf: (item: Item) => string) {
    this.#keyOf = keyOf;
  }

  numberOf(item: Item): number {
    const seen = this.#numbers.get(item);
    if (seen !== undefined) return seen;
    const key = this.#keyOf(item);
    const number = this.#numbers.get(key) ?? this.items.push(item) - 1;
    this.#numbers.set(key, number).set(item, number);
    return number;
  }
}
