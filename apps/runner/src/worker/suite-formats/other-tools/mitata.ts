// mitata 1. A named group is a suite, and `args` are its parameters.

import { inspect } from 'node:util';
import type { Params, ParamValue, Work } from '@twinbench/kernel';
import { unusedName } from './catalogue.js';
import { type Benchmark, type Callback, refused, type SuiteFormat } from './format.js';
import { after } from './task-work.js';

const UNGROUPED = 'mitata';
const FLAGS = { compact: 1, baseline: 2 };
const STATS = { avg: 1, min: 1, max: 1, p25: 1, p50: 1, p75: 1, p99: 1, p999: 1, samples: [1] };
const ITERATOR =
  'It times itself, in a loop over its `state`. Make it a generator that yields the call to time.';
const VARYING =
  'One of its `args` is an object that differs from process to process. Give a size or a seed, and build the object in the generator.';
const MAX_LABEL_LENGTH = 60;

const kept: { value?: unknown } = {};
const isGenerator = (body: Callback): boolean => /Generator/.test(body.constructor.name);

class Declared {
  readonly values = new Map<string, unknown[]>();
  isBaseline = false;

  constructor(
    readonly suite: string,
    public alias: string,
    readonly body: Callback,
  ) {}
  name(alias: string): this {
    this.alias = alias;
    return this;
  }
  baseline(isBaseline = true): this {
    this.isBaseline = isBaseline;
    return this;
  }
  args(name: unknown, values?: unknown[] | null): this {
    const isMap = name !== null && typeof name === 'object' && !Array.isArray(name);
    const given = typeof name === 'string' ? { [name]: values } : isMap ? name : { x: name };
    for (const [key, list] of Object.entries(given)) {
      if (Array.isArray(list)) this.values.set(key, list);
      else this.values.delete(key);
    }
    return this;
  }
  range(name: string, first: number, last: number, factor = 8): this {
    return this.args(
      name,
      series(first, last, (value) => value * factor),
    );
  }
  dense_range(name: string, first: number, last: number, step = 1): this {
    return this.args(
      name,
      series(first, last, (value) => value + step),
    );
  }
  gc = (): this => this;
  compact = (): this => this;
  highlight = (): this => this;
}

export const mitata: SuiteFormat = (recorder) => {
  const declared: Declared[] = [];
  let suite = UNGROUPED;

  function bench(name: string | Callback, body?: Callback): Declared {
    const one =
      typeof name === 'function'
        ? new Declared(suite, name.name, name)
        : new Declared(suite, `${name}`, body as Callback);
    declared.push(one);
    return one;
  }
  // Before version 1, a group's name could be one of its options.
  function group(name: string | { name?: string } | Callback, declare?: Callback): unknown {
    if (typeof name === 'function') return (name as Callback)();
    const outer = suite;
    suite = (typeof name === 'object' ? name?.name : name) || outer;
    return after(declare?.(), () => {
      suite = outer;
    });
  }
  async function run({ filter = /(?:)/ } = {}): Promise<object> {
    // mitata takes its list after a wait, so a run that is not awaited has later benchmarks too.
    await undefined;
    const chosen = declared.splice(0).filter(({ alias }) => filter.test(alias));
    await recorder.run(chosen.map(toBenchmark));
    const benchmarks = chosen.map(placeholderTrial);
    const context = { now: Date.now(), runtime: 'node', cpu: { name: '', freq: 1 }, noop: {} };
    return { context, benchmarks, layout: [{ name: null, types: [] }] };
  }
  async function measure(body: Callback): Promise<object> {
    await recorder.run([toBenchmark(new Declared(suite, body.name, body))]);
    return STATS;
  }
  /** A benchmark that is in no list, and is run alone. */
  class B extends Declared {
    constructor(name: string, body: Callback) {
      super(suite, name, body);
    }
    async run(): Promise<object> {
      await recorder.run([toBenchmark(this)]);
      return placeholderTrial(this);
    }
  }
  const baseline = (name: string, body: Callback): Declared => bench(name, body).baseline();
  const do_not_optimize = (value: unknown): void => {
    kept.value = value;
  };
  const layouts = ['summary', 'compact', 'boxplot', 'barplot', 'lineplot'].map((one) => [
    one,
    group,
  ]);
  const exports = { B, bench, baseline, group, run, measure, do_not_optimize, flags: FLAGS };
  return { exports: { ...exports, ...Object.fromEntries(layouts) } };
};

function placeholderTrial({ alias }: Declared): object {
  const runs = [{ name: alias, args: {}, stats: STATS }];
  return { alias, kind: 'static', args: {}, group: 0, baseline: false, runs };
}

function series(first: number, last: number, next: (value: number) => number): number[] {
  const values: number[] = [];
  for (let value = first; value < last && next(value) > value; value = next(value))
    values.push(value);
  return [...values, last];
}

function toBenchmark({ suite, alias, body, values, isBaseline }: Declared): Benchmark {
  const labelled = new Map([...values].map(([name, list]) => [name, byLabel(list)]));
  const argument = (params: Params, name: string): unknown => {
    const [known, label] = [labelled.get(name), params[name] as ParamValue];
    if (known?.has(label)) return known.get(label);
    // `--param` may give another plain value, but an object's text is no substitute for the object.
    if (values.get(name)?.some((one) => !isPlain(one)) && /^[[{]/.test(`${label}`))
      throw refused(VARYING);
    return label;
  };
  return {
    suite,
    name: alias,
    isBaseline,
    grid: Object.fromEntries([...labelled].map(([name, known]) => [name, [...known.keys()]])),
    refusal: !isGenerator(body) && body.length > 0 ? ITERATOR : undefined,
    setUp: (params) =>
      isGenerator(body) ? generatorWork(body, (name) => argument(params, name)) : { run: body },
  };
}

/** An argument that cannot be a parameter goes by its text, or if that is long by its place. */
function byLabel(values: unknown[]): Map<ParamValue, unknown> {
  const labelled = new Map<ParamValue, unknown>();
  for (const [index, value] of values.entries()) {
    const text = textOf(value);
    const label = text.length > MAX_LABEL_LENGTH ? `#${index + 1}` : text;
    labelled.set(isPlain(value) ? value : unusedName(label, labelled), value);
  }
  return labelled;
}

function isPlain(value: unknown): value is ParamValue {
  return Number.isFinite(value) || ['string', 'boolean'].includes(typeof value);
}

function textOf(value: unknown): string {
  try {
    return (typeof value === 'object' && JSON.stringify(value)) || inspect(value);
  } catch {
    return inspect(value, { breakLength: Infinity });
  }
}

async function generatorWork(body: Callback, get: (name: string) => unknown): Promise<Work> {
  const generator = body({ get }) as AsyncGenerator;
  const yielded = Object((await generator.next()).value);
  const teardown = async (): Promise<void> => void (await generator.next());
  if (yielded.manual) throw refused('It reports its own time, as `manual`. Yield a `bench`.');
  if ((yielded.concurrency ?? get('concurrency')) > 1) {
    throw refused(
      'Its calls overlap, by `concurrency`. Await them with `Promise.all` in one call.',
    );
  }
  const call: Callback = typeof yielded === 'function' ? yielded : yielded.bench;
  if (typeof call !== 'function') throw new TypeError('The generator must yield the call to time.');
  if (call.length === 0) return { run: call, teardown };

  // Computed arguments are made afresh for each call, and are not timed.
  const makers: Callback[] = Array.from({ length: call.length }, (_, index) => yielded[index]);
  let args: unknown[] = [];
  const beforeEach = (): unknown => {
    args = makers.map((make) => make());
    if (!args.some((one) => one instanceof Promise)) return undefined;
    return Promise.all(args).then((settled) => {
      args = settled;
    });
  };
  return { run: () => call(...args), beforeEach, teardown };
}
