import type { Backend, Params } from '@twinbench/kernel';
import { groupBy } from './group-by.js';

interface Candidate {
  name: string;
  backend?: Backend;
  algorithm?: string;
}

/** One algorithm on both backends. */
export interface Twins<One> {
  wasm: One;
  native: One;
  algorithm?: string;
}

export function findTwins<One extends Candidate>(variants: One[]): Twins<One>[] {
  // Variants that are simply called `wasm` and `native` are twins without saying so.
  const on = (wanted: Backend): One[] =>
    variants.filter(
      ({ name, backend, algorithm }) =>
        backend === wanted && (algorithm !== undefined || name === backend),
    );
  return on('wasm').flatMap((wasm) =>
    on('native')
      .filter((native) => native.algorithm === wasm.algorithm)
      .map((native) => ({ wasm, native, algorithm: wasm.algorithm })),
  );
}

export interface TwinsInCase {
  of: { file?: unknown; suite: string; params: Params };
  algorithm?: string;
}

/** The rows of the closing summary: each suite, and then each of its algorithms. */
export function summaryRows<One extends TwinsInCase>(
  all: One[],
): { twins: [One, ...One[]]; algorithm?: string }[] {
  return groupBy(all, ({ of }) => [of.file, of.suite]).flatMap((suite) => [
    { twins: suite },
    ...groupBy(suite, ({ algorithm }) => algorithm)
      .map((twins) => ({ twins, algorithm: twins[0].algorithm }))
      .filter(({ algorithm }) => algorithm !== undefined),
  ]);
}
