// A tinybench task, which is also what vitest makes of a benchmark.

import type { Work } from '@twinbench/kernel';
import { helpersOf } from '../../../system/benchmark-tools.js';
import { readSource } from '../../loader/file-kinds.js';
import { remember } from '../../loader/notes.js';
import { type Callback, refused } from './format.js';

const OVERRIDDEN =
  'It reports its own time, as `overriddenDuration`. Move the untimed part to `beforeEach`.';

export type TaskHooks = Partial<
  Record<'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll', Callback>
>;
export type BenchHooks = Partial<Record<'setup' | 'teardown', Callback>>;

/** Binds only where it could matter, since a bound function is a different target to optimise. */
export function calledOn(owner: object, body: Callback): Callback {
  return /\bthis\b/.test(`${body}`) ? body.bind(owner) : body;
}

/** Calls `next` after `first`, and makes no promise unless `first` gave one. */
export function after(first: unknown, next: (value: unknown) => unknown): unknown {
  return first instanceof Promise ? first.then(next) : next(first);
}

export async function taskWork(
  task: { name: string; opts?: TaskHooks },
  body: Callback,
  hooks: TaskHooks,
  { setup, teardown }: BenchHooks,
): Promise<Work> {
  await setup?.(task, 'run');
  // Until version 5, vitest has no hooks for each call, so `setup` adds them to its task.
  const { beforeAll, beforeEach, afterEach, afterAll } = { ...hooks, ...task.opts };
  await beforeAll?.call(task, 'run');
  // There is one untimed gap between two calls, so a call's `afterEach` runs just before the next.
  let hasRun = false;
  const endCall = (): unknown => hasRun && afterEach?.call(task, 'run');
  const beginCall = (): unknown => {
    hasRun = true;
    return beforeEach?.call(task, 'run');
  };
  return {
    run: calledOn(task, body),
    beforeEach: beforeEach || afterEach ? (): unknown => after(endCall(), beginCall) : undefined,
    async teardown() {
      await endCall();
      await afterAll?.call(task, 'run');
      await teardown?.(task, 'run');
    },
  };
}

/** A wrapper may give the time, so only a call tells. Files that never name the field are spared it. */
export async function refuseOwnTime(work: Work, file: string): Promise<Work> {
  const isNamed = remember(`own time ${file}`, () =>
    [file, ...helpersOf(file)].some((one) => readSource(one).includes('overriddenDuration')),
  );
  if (!isNamed) return work;
  await work.beforeEach?.();
  if (Object(await work.run()).overriddenDuration === undefined) return work;
  await work.teardown?.();
  throw refused(OVERRIDDEN);
}

/** A result with the fields of every tinybench from 2 to 6, for code that prints it. */
export function placeholderResult(): object {
  const fields = 'aad critical df mad max mean min moe p50 p75 p99 p995 p999 rme sd sem variance';
  const ones = Object.fromEntries(fields.split(' ').map((field) => [field, 1]));
  const statistics = { ...ones, samples: [1], samplesCount: 1 };
  return {
    ...statistics,
    ...{ state: 'completed', hz: 1, period: 1, totalTime: 1 },
    ...{ runtime: 'node', runtimeVersion: process.versions.node },
    latency: { ...statistics },
    throughput: { ...statistics },
  };
}
