import type { Backend, Params } from '@twinbench/kernel';
import { groupBy } from './group-by.js';
import type { TwinComparison } from './result.js';

interface Candidate {
  name: string;
  backend?: Backend;
  algorithm?: string;
}

/**
 * Twins differ in source and in target. The native twin's source, built for WASM, splits their
 * ratio in two: `target` is that variant ÷ native, and `compiler` is WASM ÷ that variant.
 */
export type Factor = 'target' | 'compiler';

/** One algorithm on both backends. In a factor, `wasm` is the dividend and `native` the divisor. */
export interface Twins<One> {
  wasm: One;
  native: One;
  algorithm?: string;
  factor?: Factor;
}

/** `wasm-clang` or `wasm-clang/NAME`. One that names an algorithm is a twin in its own right. */
export function isClangVariant({ name, backend, algorithm }: Candidate): boolean {
  return /^wasm-clang(\/|$)/.test(name) && backend === 'wasm' && algorithm === undefined;
}

/** Every pair that gets an interval: each pair of twins, followed by its factors if it has any. */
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
      .flatMap((native) => withFactors({ wasm, native, algorithm: wasm.algorithm }, variants)),
  );
}

function withFactors<One extends Candidate>(twins: Twins<One>, variants: One[]): Twins<One>[] {
  // Only the name says whose source it is built from: `wasm-clang/fx` from that of `native/fx`.
  const name = twins.native.name.replace(/^native/, 'wasm-clang');
  const clang = variants.find((one) => one.name === name && isClangVariant(one));
  if (!clang) return [twins];
  return [
    twins,
    { ...twins, wasm: clang, factor: 'target' },
    { ...twins, native: clang, factor: 'compiler' },
  ];
}

export interface ComparedPair extends Omit<TwinComparison, 'split'> {
  factor?: Factor;
}

/** A case's `twins` as `findTwins` gave them. */
export function comparedPairs(twins: TwinComparison[] = []): ComparedPair[] {
  return twins.flatMap(({ split, ...pair }): ComparedPair[] =>
    split
      ? [
          pair,
          { ...pair, ...split.target, wasm: split.clang, factor: 'target' },
          { ...pair, ...split.compiler, native: split.clang, factor: 'compiler' },
        ]
      : [pair],
  );
}

export interface TwinsInCase {
  of: { file?: unknown; suite: string; params: Params };
  algorithm?: string;
  factor?: Factor;
}

/** The means of the closing summary: each suite, and then each of its algorithms. Factors have their own. */
export function summaryRows<One extends TwinsInCase>(
  all: One[],
): { twins: [One, ...One[]]; algorithm?: string }[] {
  return groupBy(all, ({ of, factor }) => [of.file, of.suite, factor]).flatMap((suite) => [
    { twins: suite },
    ...groupBy(suite, ({ algorithm }) => algorithm)
      .map((twins) => ({ twins, algorithm: twins[0].algorithm }))
      .filter(({ algorithm }) => algorithm !== undefined),
  ]);
}
