import type { WasmTier } from '../../model/result.js';

const NODE_MAJOR = Number.parseInt(process.versions.node, 10);

// V8 never swaps a running WASM function for its optimised version, so left alone, a kernel's one
// long loop would stay in the baseline compiler's code. Each function is compiled when it is first
// called. A flag that is set late implies no others, so those are spelled out.
const ONE_TIER = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'];
const TIERS: Record<WasmTier, string[]> = {
  turbofan: ['--no-liftoff', ...ONE_TIER],
  liftoff: ['--liftoff-only', ...ONE_TIER],
  default: [],
};

// From Node 22, V8 has a middle tier, Maglev. A loop can stay in its code for longer than a trial
// lasts, steady and three times too slow, so trials would disagree on which tier they measure.
const TOP_TIER_ONLY = NODE_MAJOR >= 22 ? ['--no-maglev'] : [];

/** Newer versions of V8 derive more from these flags as they start, and Node 26 aborts without that. */
export const TAKES_LATE_FLAGS = NODE_MAJOR <= 22;

/** These choose how user code is compiled. A variant's own options come after, and so override them. */
export function tierFlags(wasmTier: WasmTier): string[] {
  return [...TIERS[wasmTier], ...TOP_TIER_ONLY];
}

/**
 * The collector stays on the measuring thread. On others, it would work through other variants'
 * slices, and its cost would depend on whether a second CPU happened to be free. The compiler's
 * thread is left alone, because the same treatment changes its code:
 * `--no-concurrent-recompilation` makes a plain sum three times slower.
 */
export const COLLECTOR_OPTION = '--single-threaded-gc';

/** Starts V8's young generation at its full size: V8 lowers this to the largest it would grow to. */
export const GROWN_HEAP_OPTION = '--min-semi-space-size=1024';

/**
 * V8's profiler gives an inlined function's time to the function that it was inlined into. With
 * these, it inlines only those too small to hold a loop.
 */
const INLINE_ONLY_SMALL = ['--max-inlined-bytecode-size=30', '--wasm-inlining-max-size=30'];

/** The compiler's traces go to a file, in which the worker finds its deoptimisations. */
export function profilingFlags(traceFile: string | undefined): string[] {
  const traces = ['--redirect-code-traces', `--redirect-code-traces-to=${traceFile}`];
  const profiler = new URL('../../worker/profile/v8-profiler.js', import.meta.url);
  return [
    `--import=${profiler.href}`,
    ...INLINE_ONLY_SMALL,
    ...(traceFile === undefined ? [] : traces),
  ];
}
