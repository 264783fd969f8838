// Samples as time per call: each counts for its share of the time that was measured.

import { groupBy } from '../../model/group-by.js';
import type { Profile, ProfiledFunction } from '../../model/schema/profile.js';
import {
  functionKey,
  nameOnly,
  type Sampling,
  type Stack,
  type StackFrame,
} from '../../model/stacks.js';
import { min, sum } from '../../stats/descriptive.js';
import { partOf } from './parts.js';
import { PROFILE } from './tuning.js';

/** Each sample's stack, in order of time. Samples of one stack share one array. */
export function stacksOf({ frames, stacks, samples }: Sampling): Stack[] {
  const whole = stacks.map((stack) => stack.map((index) => frames[index] as StackFrame));
  return samples.map((index) => whole[index] as Stack);
}

export function summariseProfile(samplings: Sampling[], nsPerCall: number): Profile {
  const stacks = samplings.flatMap(stacksOf);
  const sampleNs = nsPerCall / stacks.length;
  const samples = stacks.map((stack) => ({
    leaf: stack.at(-1) as StackFrame,
    part: partOf(stack),
  }));
  const functions = groupBy(samples, ({ leaf, part }) => [functionKey(leaf), part === 'kernel'])
    .map(
      (group): ProfiledFunction => ({
        ...nameOnly(group[0].leaf),
        selfNsPerCall: group.length * sampleNs,
        kernel: group[0].part === 'kernel' || undefined,
      }),
    )
    .sort((a, b) => b.selfNsPerCall - a.selfNsPerCall);
  const partNs = (name: string): number =>
    samples.filter(({ part }) => part === name).length * sampleNs;
  const crosses = stacks.some((stack) =>
    stack.some(({ kind, role }) => kind === 'wasm' || role === 'addon'),
  );
  const deoptimisations = groupBy(
    samplings.flatMap((one) => one.deoptimisations),
    ({ name, file, line, reason }) => [name, file, line, reason],
  )
    .map((group) => ({ ...group[0], count: sum(group.map(({ count }) => count)) }))
    // Each worker meets some path for the first time, and recompiles once. That is no steady cost.
    .filter(({ count }) => count > samplings.length)
    .sort((a, b) => b.count - a.count);
  const notes = [
    ...new Set(samplings.flatMap((one) => one.notes)),
    ...doubts(samplings, nsPerCall),
  ];
  return {
    samples: stacks.length,
    functions: [
      ...functions.slice(0, PROFILE.functions),
      ...pooled(functions.slice(PROFILE.functions)),
    ],
    ...(crosses && {
      parts: { kernelNs: partNs('kernel'), crossingNs: partNs('crossing'), gcNs: partNs('gc') },
    }),
    ...(deoptimisations.length > 0 && {
      deoptimisations: deoptimisations.slice(0, PROFILE.deoptimisations),
    }),
    ...(notes.length > 0 && { notes }),
  };
}

function pooled(rest: ProfiledFunction[]): ProfiledFunction[] {
  return groupBy(rest, ({ kind }) => kind).map((group) => ({
    name: group[0].kind === 'gc' ? group[0].name : '(other functions)',
    kind: group[0].kind,
    selfNsPerCall: sum(group.map((one) => one.selfNsPerCall)),
  }));
}

function doubts(samplings: Sampling[], nsPerCall: number): string[] {
  if (samplings.length === 0) return [];
  const count = sum(samplings.map(({ samples }) => samples.length));
  if (count < PROFILE.fewSamples)
    return [
      `Only ${count} samples fell in its calls, so the shares are rough. Give a call more work.`,
    ];
  const slowing = min(samplings.map((one) => one.nsPerCall)) / nsPerCall;
  return slowing > PROFILE.maxSlowing
    ? [
        `Its calls took ${slowing.toPrecision(2)} times as long while they were sampled. Unless the machine was busy, that comes of less inlining, and short functions look larger than they are.`,
      ]
    : [];
}
