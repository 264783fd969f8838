// Puts native stacks under the frames at which V8's own stop.

import { basename } from 'node:path';
import type { NativeFrame, NativeSample } from '@twinbench/host/sampler';
import { PROFILE } from '../../method/profile/tuning.js';
import type { Stack, StackFrame } from '../../model/stacks.js';
import { NATIVE_CALL, WAITING } from './user-stack.js';

const NODE_API_CALL: StackFrame = {
  name: '(call through Node-API)',
  kind: 'native',
  role: 'entry',
};
const OTHER_THREADS: StackFrame = { name: '(other threads)', kind: 'native' };

const isAddon = ({ library }: NativeFrame): boolean => library.endsWith('.node');
const isNode = ({ library }: NativeFrame): boolean =>
  library === process.execPath || /^libnode\b/.test(basename(library));

export class NativeStacks {
  readonly notes = new Set<string>();
  readonly #source: (() => NativeSample[]) | string;
  readonly #takenNs = new Map<NativeSample, number>();
  #timelines: { own: Timeline; others: Timeline } | undefined;

  /** `source` is the reason if there are no samples. They are analysed only if they are needed. */
  constructor(source: (() => NativeSample[]) | string) {
    this.#source = source;
  }

  /** To be asked in order of time. */
  extend(stack: Stack, atNs: number): Stack {
    const leaf = stack.at(-1) as StackFrame;
    const isCall = leaf.kind === 'native' && leaf.role === 'entry';
    if (!isCall && leaf !== WAITING) return stack;
    if (typeof this.#source === 'string') {
      if (!isCall) return stack;
      this.notes.add(`Native code has no function names here: ${this.#source}.`);
      // An addon's functions have no names in V8, unlike Node's own.
      const role = leaf.name === NATIVE_CALL.name ? 'addon' : 'entry';
      return [...stack.slice(0, -1), { ...leaf, role }];
    }
    this.#timelines ??= split(this.#source());
    if (!isCall) {
      const working = this.#timelines.others.near(atNs, PROFILE.otherThreadsWithinNs);
      return working && this.#take(working) ? [OTHER_THREADS, ...fromAddon(working.frames)] : stack;
    }
    const frames = this.#timelines.own.near(atNs, PROFILE.intervalNs / 4)?.frames ?? [];
    const caller = stack.slice(0, -1);
    if (frames.some(isAddon)) return [...caller, NODE_API_CALL, ...fromAddon(frames)];
    // Anything else is one of Node's own functions, which its JavaScript name describes best.
    return leaf.name === NATIVE_CALL.name ? [...caller, NODE_API_CALL] : stack;
  }

  /** Other threads are sampled less often. Each sample explains as much waiting as the CPU time it stands for. */
  #take(sample: NativeSample): boolean {
    const takenNs = this.#takenNs.get(sample) ?? 0;
    this.#takenNs.set(sample, takenNs + PROFILE.intervalNs);
    return takenNs < (sample.cpuNs ?? 0);
  }
}

/** From the addon's outermost frame inwards. How Node or libc does what it was asked is left out. */
function fromAddon(innermostFirst: NativeFrame[]): Stack {
  const frames = innermostFirst.slice(0, innermostFirst.findLastIndex(isAddon) + 1).reverse();
  const inNode = frames.findIndex(isNode);
  return frames.slice(0, inNode < 0 ? undefined : inNode + 1).flatMap((frame): StackFrame[] => {
    const file = basename(frame.library);
    if (frame.name !== undefined)
      return [{ name: frame.name, kind: 'native', file, role: isNode(frame) ? 'entry' : 'addon' }];
    if (!isAddon(frame)) return [];
    const name = `0x${frame.offset.toString(16)}`;
    return [{ name, kind: 'native', file, role: 'addon', isNameless: true }];
  });
}

function split(samples: NativeSample[]): { own: Timeline; others: Timeline } {
  return {
    own: new Timeline(samples.filter(({ otherThread }) => !otherThread)),
    others: new Timeline(
      samples.filter(({ otherThread, frames }) => otherThread && frames.some(isAddon)),
    ),
  };
}

class Timeline {
  readonly #samples: NativeSample[];
  #next = 0;

  constructor(samples: NativeSample[]) {
    this.#samples = samples.toSorted((a, b) => a.atNs - b.atNs);
  }

  /** The nearest sample, if it is near enough. */
  near(atNs: number, withinNs: number): NativeSample | undefined {
    const distanceNs = (index: number): number =>
      Math.abs((this.#samples[index]?.atNs ?? Number.POSITIVE_INFINITY) - atNs);
    while (
      this.#next + 1 < this.#samples.length &&
      distanceNs(this.#next + 1) <= distanceNs(this.#next)
    )
      this.#next++;
    return distanceNs(this.#next) <= withinNs ? this.#samples[this.#next] : undefined;
  }
}
