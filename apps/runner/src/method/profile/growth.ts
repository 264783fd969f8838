// Subtracts one profile from another. A function's time is its share of the samples times the time
// of a call, so its change has the errors of two shares and of the measured ratio.

import { groupBy } from '../../model/group-by.js';
import type { Ratio } from '../../model/result.js';
import type { FunctionName, GrownFunction } from '../../model/schema/profile.js';
import {
  functionKey,
  lastingKey,
  nameOnly,
  type Sampling,
  type Stack,
  type StackFrame,
} from '../../model/stacks.js';
import { mean, sum } from '../../stats/descriptive.js';
import { criticalT } from '../../stats/ratio.js';
import { stacksOf } from './summary.js';
import { PROFILE } from './tuning.js';

export interface Side {
  samplings: Sampling[];
  nsPerCall: number;
}

interface Sample {
  leaf: FunctionName;
  key: string;
  caller?: FunctionName;
  stretch: number;
}

interface Sampled {
  samples: Sample[];
  /** How many samples each stretch of time has. */
  sizes: number[];
  nsPerCall: number;
}

/** The functions whose own time grew by more than the noise, largest first. `ratio` is now ÷ base. */
export function grownFunctions(base: Side, now: Side, ratio: Ratio): GrownFunction[] {
  const [before, after] = [sampled(base), sampled(now)];
  const slowdownNs = now.nsPerCall - base.nsPerCall;
  if (slowdownNs <= 0 || before.samples.length === 0) return [];
  followMoves(before.samples, after.samples);
  const earlier = new Map(
    groupBy(before.samples, ({ key }) => key).map((own) => [own[0].key, own]),
  );
  const candidates = groupBy(after.samples, ({ key }) => key)
    .map((own) => ({ own, was: earlier.get(own[0].key) ?? [] }))
    .filter(({ own }) => timeNs(own, after) >= PROFILE.minShare * slowdownNs);
  const degrees = Math.max(1, before.sizes.length + after.sizes.length - 2);
  const factor = criticalT(PROFILE.alpha / Math.max(1, candidates.length), degrees);

  return candidates
    .flatMap(({ own, was }) => {
      const addedNs = timeNs(own, after) - timeNs(was, before);
      const samplingNs = factor * Math.hypot(errorNs(own, after), errorNs(was, before));
      const timingNs = timeNs(own, after) * (1 - ratio.low / ratio.estimate);
      if (addedNs <= Math.hypot(samplingNs, timingNs) || addedNs < PROFILE.minShare * slowdownNs)
        return [];
      const change = { own, was, before, after };
      return {
        ...placeThatGrew(change),
        addedNsPerCall: addedNs,
        share: addedNs / slowdownNs,
        under: callerThatGrew(change, addedNs),
      };
    })
    .sort((a, b) => b.addedNsPerCall - a.addedNsPerCall);
}

function sampled({ samplings, nsPerCall }: Side): Sampled {
  const samples = samplings.flatMap((sampling, worker) => {
    const stacks = stacksOf(sampling);
    const described = new Map([...new Set(stacks)].map((stack) => [stack, describe(stack)]));
    return stacks.map((stack, index): Sample => {
      const { leaf, key, caller } = described.get(stack) as Sample;
      const within = Math.floor((PROFILE.stretches * index) / stacks.length);
      return { leaf, key, caller, stretch: PROFILE.stretches * worker + within };
    });
  });
  const sizes: number[] = new Array(PROFILE.stretches * samplings.length).fill(0);
  for (const { stretch } of samples) (sizes[stretch] as number)++;
  return { samples, sizes, nsPerCall };
}

function describe(stack: Stack): Omit<Sample, 'stretch'> {
  const leaf = comparable(stack.at(-1) as StackFrame);
  return { leaf, key: lastingKey(leaf), caller: callerOf(stack) };
}

/** A number or an address means another function in the next build, so those are taken together. */
function comparable(frame: StackFrame): FunctionName {
  return { ...nameOnly(frame), ...(frame.isNameless && { name: '(functions without names)' }) };
}

/** The nearest of the user's own functions, as a library's or the engine's would say little. */
function callerOf(stack: Stack): FunctionName | undefined {
  const key = lastingKey(stack.at(-1) as StackFrame);
  const caller = stack.findLast(
    (frame) =>
      lastingKey(frame) !== key &&
      frame.role !== 'entry' &&
      !frame.isNameless &&
      !/^node:|(^|\/)node_modules\//.test(frame.file ?? ''),
  );
  // V8 often misses the WASM function that called the innermost one, so JavaScript only seems to have.
  if (stack.at(-1)?.kind === 'wasm' && caller?.kind === 'js') return undefined;
  return caller && nameOnly(caller);
}

/** A function whose name is in one file on the base and only in another now has moved, not appeared. */
function followMoves(before: Sample[], after: Sample[]): void {
  const [earlier, later] = [before, after].map((all) => new Set(all.map(({ key }) => key)));
  const nameOf = ({ leaf }: Sample): string => `${leaf.kind} ${leaf.name}`;
  const arrived = new Map(
    after.filter(({ key }) => !earlier?.has(key)).map((one) => [nameOf(one), one.key]),
  );
  for (const one of before) if (!later?.has(one.key)) one.key = arrived.get(nameOf(one)) ?? one.key;
}

function timeNs(some: Sample[], { samples, nsPerCall }: Sampled): number {
  return (nsPerCall * some.length) / samples.length;
}

/** The standard error of that time: by batch means, and never less than independent samples would have. */
function errorNs(some: Sample[], { samples, sizes, nsPerCall }: Sampled): number {
  const counts = sizes.map(() => 0);
  for (const { stretch } of some) (counts[stretch] as number)++;
  const shares = sizes.flatMap((size, stretch) =>
    size > 0 ? (counts[stretch] as number) / size : [],
  );
  const centre = mean(shares);
  const batchVariance =
    sum(shares.map((share) => (share - centre) ** 2)) / (shares.length * (shares.length - 1)) || 0;
  // With one sample added each way, so that a share of none or all is not taken for certain.
  const share = (some.length + 1) / (samples.length + 2);
  return nsPerCall * Math.sqrt(Math.max(batchVariance, (share * (1 - share)) / samples.length));
}

interface Change {
  own: Sample[];
  was: Sample[];
  before: Sampled;
  after: Sampled;
}

/** Several functions of a file may have one name, or none. They are paired in the order of their lines. */
function placeThatGrew({ own, was, before, after }: Change): FunctionName {
  const byLine = (some: Sample[]): [Sample, ...Sample[]][] =>
    groupBy(some, ({ leaf }) => functionKey(leaf)).sort(
      ([a], [b]) => (a.leaf.line ?? 0) - (b.leaf.line ?? 0),
    );
  const [later, earlier] = [byLine(own), byLine(was)];
  const first = own[0] as Sample;
  if (later.length === 1) return first.leaf;
  if (later.length !== earlier.length) return { ...first.leaf, line: undefined };
  const added = later.map((some, at) => timeNs(some, after) - timeNs(earlier[at] ?? [], before));
  return (later[added.indexOf(Math.max(...added))]?.[0] ?? first).leaf;
}

/** A shared function, or a library's, grows because one of its callers asks more of it. */
function callerThatGrew(
  { own, was, before, after }: Change,
  addedNs: number,
): FunctionName | undefined {
  const keyOf = ({ caller }: Sample): string => (caller ? lastingKey(caller) : '');
  const isLibrary = /^node:|(^|\/)node_modules\//.test(own[0]?.leaf.file ?? 'node:');
  return groupBy(own, keyOf).find((some) => {
    const earlier = was.filter((one) => keyOf(one) === keyOf(some[0]));
    const hasGrowth =
      timeNs(some, after) - timeNs(earlier, before) >= PROFILE.callerShare * addedNs;
    const hadMost = earlier.length >= PROFILE.callerShare * was.length;
    return hasGrowth && (!hadMost || (isLibrary && some[0].caller?.kind === 'js'));
  })?.[0].caller;
}
