import type { Backend } from './backend.js';

export type ParamValue = string | number | boolean;

/** One value for each of a suite's parameters: what makes a case. */
export type Params = Record<string, ParamValue>;

/** The values to try for each parameter. Every combination is a case. */
export type ParamGrid<P extends Params> = { readonly [Name in keyof P]: readonly P[Name][] };

/** The compiler that built a variant's code, for the result file. */
export interface Toolchain {
  compiler: string;
  flags: string[];
}

/** What a set-up returns, in its long form. Every function may be async. */
export interface Work {
  /** The timed call. Return what it computes, or the optimiser may remove the computation. */
  run: () => unknown;
  /** Runs untimed before every call. */
  beforeEach?: () => unknown;
  /** What to compare across variants after one call, in place of that call's return value. */
  output?: () => unknown;
  teardown?: () => unknown;
  /** If `run` loops over the work itself, how often. Each repeat is then reported as one call. */
  repeats?: number;
  /** Items or bytes that one call handles, which give the throughput. */
  items?: number;
  bytes?: number;
  /** The memory that holds those items, which gives the bytes per item. */
  memoryBytes?: number;
  toolchain?: Toolchain;
}

/** Runs untimed in each fresh worker, and returns the call to time. */
export type Setup<P extends Params = Params> = (
  params: P,
) => Work | Work['run'] | Promise<Work | Work['run']>;

/** A variant in its long form: what the runner must know before it starts a worker. */
export interface VariantOptions<P extends Params = Params> {
  setup: Setup<P>;
  /** Defaults to the variant's name, if that is `wasm` or `native`. */
  backend?: Backend;
  /** A WASM and a native variant that name the same algorithm are twins in the closing summary. */
  algorithm?: string;
  /** Options for this variant's Node process, such as `--max-semi-space-size=64`. */
  nodeOptions?: readonly string[];
  /** Set to `false` if calls start threads or processes, which would share the one pinned CPU. */
  pin?: boolean;
}

export type Variant<P extends Params = Params> = Setup<P> | VariantOptions<P>;

export interface Suite<P extends Params = Params> {
  name: string;
  params?: ParamGrid<P>;
  /** Under `--full`, these values replace those of the same parameter in `params`. */
  fullParams?: Partial<ParamGrid<NoInfer<P>>>;
  variants: Record<string, Variant<NoInfer<P>>>;
  /** Defaults to the first variant. */
  baseline?: string;
  /** The output that every variant must give. */
  expect?: (params: NoInfer<P>) => unknown;
  /** `false` compares no outputs; a function replaces deep equality. */
  // biome-ignore lint/suspicious/noExplicitAny: only the suite's author knows the outputs' type
  verify?: boolean | ((a: any, b: any) => boolean | Promise<boolean>);
  /** The relative error by which numbers in the outputs may differ, such as `1e-9`. */
  tolerance?: number;
}

type Widened<Value> = Value extends string ? string : Value extends number ? number : boolean;

/** Any of P's parameters, with values of the same primitive type. */
type FullGrid<P extends Params> = { readonly [Name in keyof P]?: readonly Widened<P[Name]>[] };

/** `params` infers as literals, such as `1 | 2`, and a set-up also meets those of `fullParams`. */
type WithFull<P extends Params, Full extends FullGrid<P>> = {
  [Name in keyof P]:
    | P[Name]
    | (Name extends keyof Full ? Extract<NonNullable<Full[Name]>[number], ParamValue> : never);
};

/** Only adds types: a plain object is a suite too. */
export function defineSuite<
  P extends Params = Record<never, never>,
  const Full extends FullGrid<P> = Record<never, never>,
>(
  suite: Omit<Suite<NoInfer<WithFull<P, Full>>>, 'params' | 'fullParams'> & {
    params?: ParamGrid<P>;
    fullParams?: Full &
      NoInfer<Partial<ParamGrid<WithFull<P, Full>>> & Record<Exclude<keyof Full, keyof P>, never>>;
  },
): Suite<WithFull<P, Full>> {
  return suite as Suite<WithFull<P, Full>>;
}
