// A tinybench task, which is also what vitest makes of a benchmark.

import type { Work } from '@twinbench/kernel';
import type { Callback } from './format.js';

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
  task: object,
  body: Callback,
  { beforeAll, beforeEach, afterEach, afterAll }: TaskHooks,
  { setup, teardown }: BenchHooks,
): Promise<Work> {
  await setup?.(task, 'run');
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
