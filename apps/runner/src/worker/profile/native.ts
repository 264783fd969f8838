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

const isCall = ({ kind, role }: StackFrame): boolean => kind === 'native' && role === 'entry';
const UNKNOWN_ADDON: StackFrame = { ...NATIVE_CALL, role: 'addon' };

export interface TimedStack {
  stack: Stack;
  atNs: number;
}

/**
 * Every function of every addon is entered through one function of Node's. V8 gives that no name, or
 * the name of any one of them, so its name for a call into an addon is never used.
 */
export class NativeStacks {
  readonly notes = new Set<string>();
  readonly #source: (() => NativeSample[]) | string;
  readonly #takenNs = new Map<NativeSample, number>();

  /** `source` is the reason if there are no samples. They are analysed only if they are needed. */
  constructor(source: (() => NativeSample[]) | string) {
    this.#source = source;
  }

  /** `timed` is in order of time. */
  extend(timed: TimedStack[]): Stack[] {
    const source = this.#source;
    if (typeof source === 'string') return timed.map(({ stack }) => this.#unnamed(stack, source));
    if (!timed.some(({ stack }) => stack.some((frame) => isCall(frame) || frame === WAITING)))
      return timed.map(({ stack }) => stack);
    const { own, others } = split(source());
    const matched = timed.map(({ stack, atNs }) => {
      const leaf = stack.at(-1) as StackFrame;
      const frames = (isCall(leaf) && own.near(atNs, PROFILE.intervalNs / 4)?.frames) || [];
      return { stack, atNs, leaf, frames: frames.some(isAddon) ? frames : undefined };
    });
    const addonNames = new Set(matched.flatMap(({ leaf, frames }) => (frames ? leaf.name : [])));
    addonNames.add(NATIVE_CALL.name);
    return matched.map(({ stack, atNs, leaf, frames }) => {
      if (leaf === WAITING) {
        const working = others.near(atNs, PROFILE.otherThreadsWithinNs);
        return working && this.#take(working)
          ? [OTHER_THREADS, ...fromAddon(working.frames)]
          : stack;
      }
      // Any other call is of one of Node's own functions, which its JavaScript name describes best.
      const named = stack.map((one) =>
        isCall(one) && addonNames.has(one.name) ? NODE_API_CALL : one,
      );
      if (frames) return [...named, ...fromAddon(frames)];
      if (named.at(-1) !== NODE_API_CALL || atNs < own.endNs + PROFILE.intervalNs) return named;
      this.notes.add('Its calls are so long that native function names ran out before their end.');
      return [...named, UNKNOWN_ADDON];
    });
  }

  /** Node's own native functions are nearly all called by its own JavaScript. */
  #unnamed(stack: Stack, reason: string): Stack {
    return stack.map((frame, depth) => {
      if (!isCall(frame) || stack[depth - 1]?.file?.startsWith('node:')) return frame;
      this.notes.add(`Native code has no function names here: ${reason}.`);
      return UNKNOWN_ADDON;
    });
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

  get endNs(): number {
    return this.#samples.at(-1)?.atNs ?? Number.NEGATIVE_INFINITY;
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
