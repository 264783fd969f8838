// A variant's worker in one trial. Each phase gives a fuller description of it than it was given.
import type { SetupReport, Slice } from '../model/protocol.js';
import { type Worker, WorkerFailure } from '../model/runtime.js';
import type { Delays, VariantState } from './variant-state.js';
import type { WarmUp } from './warm-up.js';

export interface Started {
  state: VariantState;
  worker: Worker;
}

export interface SetUp extends Started {
  setup: SetupReport;
}

export interface Warm extends SetUp {
  warm: WarmUp;
}

export interface Timed extends Warm {
  callsPerBatch: number;
  plannedBatchNs: number;
  slices: Slice[];
  delays?: Delays;
}

export function surviving<One extends Started>(all: One[]): One[] {
  return all.filter(({ state }) => !state.failure);
}

/**
 * Takes a step with each variant that has not failed, `width` of them at a time. Gives the results
 * of those that pass it, in their order.
 */
export async function inGroups<One extends Started, Value>(
  all: One[],
  width: number,
  step: (one: One) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[][] = [];
  const waiting = surviving(all).entries();
  const lane = async (): Promise<void> => {
    for (const [index, one] of waiting) values[index] = await attempt(one, step);
  };
  await Promise.all(Array.from({ length: Math.min(width, all.length) }, lane));
  return values.flat();
}

export function oneByOne<One extends Started, Value>(
  all: One[],
  step: (one: One) => Promise<Value>,
): Promise<Value[]> {
  return inGroups(all, 1, step);
}

/** A variant's failure is its own: the trial goes on without it. */
export async function attempt<One extends Started, Value>(
  one: One,
  step: (one: One) => Promise<Value>,
): Promise<Value[]> {
  try {
    return [await step(one)];
  } catch (error) {
    if (!(error instanceof WorkerFailure)) throw error;
    one.state.failure ??= error.failure;
    return [];
  }
}
