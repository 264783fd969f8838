// benchmark.js 2. Each run of a `Suite`, or of a lone `Benchmark`, is a suite.

import type { Work } from '@twinbench/kernel';
import type { Benchmark, Callback, SuiteFormat } from './format.js';
import { calledOn } from './task-work.js';

const AS_TEXT = 'It is given as text, which benchmark.js compiles. Give it as a function.';
const SHARED_SCOPE =
  'It uses a variable of its `setup`, which benchmark.js pastes beside it. Declare that outside both.';
const COUNTED =
  'Its `setup` prepares for `this.count` calls, and twinbench makes any number. Let each call make its own input.';
const DECLARED = /\b(?:var|let|const|function)\s+(\w+)/g;
const STATS = { mean: 1, moe: 0, rme: 0, sem: 0, deviation: 0, variance: 0, sample: [1] };

type Options = Record<string, unknown>;

/** What a suite and a benchmark share. A suite is also a list of its benchmarks. */
class Emitter extends Array<Test> {
  name = '';
  #listeners: [string, Callback][] = [];

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
  /** Takes a name, a body and options, any of which may be left out. */
  configure(args: unknown[]): this {
    const [name, fn] = args.filter((one) => typeof one === 'string');
    const options = args.find((one) => typeof one === 'object') ?? {};
    const given = { name, fn: args.find((one) => typeof one === 'function') ?? fn };
    for (const [key, value] of [...Object.entries(options), ...Object.entries(given)]) {
      if (/^on[A-Z]/.test(key)) this.on(key.slice(2).toLowerCase(), value);
      else if (value !== undefined) Reflect.set(this, key, value);
    }
    return this;
  }
  on(types: string, listener: Callback): this {
    for (const type of types.split(' ')) this.#listeners.push([type, listener]);
    return this;
  }
  off(type?: string, listener?: Callback): this {
    this.#listeners = this.#listeners.filter(
      ([wanted, own]) => (type && wanted !== type) || (listener && own !== listener),
    );
    return this;
  }
  hears(type: string): boolean {
    return this.#listeners.some(([wanted]) => wanted === type);
  }
  abort(): this {
    return this;
  }
  reset(): this {
    return this;
  }
  emit(type: string, target: Emitter = this): void {
    for (const [wanted, listener] of this.#listeners)
      if (wanted === type) listener.call(this, { type, target, currentTarget: this });
  }
}

class Test extends Emitter {
  fn?: Callback | string;
  setup?: Callback | string;
  teardown?: Callback | string;
  defer = false;
  hasStarted = false;
  hz = 1;
  count = 1;
  cycles = 1;
  stats = STATS;
  times = { cycle: 1, elapsed: 1, period: 1, timeStamp: 1 };
  compare = (): number => 0;
  override toString = (): string => this.name;
}

/** As benchmark.js's own lists, whose `map` takes a property's name, and `filter` a word. */
function listMethods(tests: Test[]): object {
  const list = (some: Test[]): Test[] => Object.assign(some, listMethods(some));
  const map = (by: Callback | keyof Test): unknown[] =>
    [...tests].map(typeof by === 'function' ? by : (test): unknown => test[by]);
  const filter = (by: Callback | string): Test[] =>
    list(typeof by === 'function' ? [...tests].filter(by) : [...tests]);
  return { map, pluck: map, filter };
}

export const benchmarkJs: SuiteFormat = (recorder) => {
  function run<Owner extends Emitter>(owner: Owner, tests: Test[], options: Options = {}): Owner {
    const suite = recorder.newSuite(owner.name);
    owner.emit('start', tests[0]);
    const benchmarks = tests.map((test) => toBenchmark(suite, test, owner));
    const complete = (): void => {
      for (const test of tests.filter((one) => one !== (owner as Emitter))) {
        // Its `onComplete` may undo what its `onStart` did, which only its own worker has run.
        if (test.hasStarted || !test.hears('start')) test.emit('complete');
        owner.emit('cycle', test);
      }
      owner.emit('complete', tests.at(-1));
    };
    if (options.async || Reflect.get(owner, 'async') || tests.some(({ defer }) => defer)) {
      void recorder.run(benchmarks).then(complete);
    } else {
      recorder.runSync(benchmarks);
      complete();
    }
    return owner;
  }

  // Both may be called with or without `new`.
  function Benchmark(...args: unknown[]): Test {
    const test = new Test().configure([Benchmark.options]).configure(args);
    return Object.assign(test, { run: (options?: Options) => run(test, [test], options) });
  }
  function Suite(...args: unknown[]): Emitter {
    const suite = new Emitter().configure(args);
    return Object.assign(suite, listMethods(suite), {
      filter(by: Callback | string): Emitter {
        const some = Suite(...args);
        some.push(...(typeof by === 'function' ? [...suite].filter(by) : suite));
        return some;
      },
      add(...declaration: unknown[]): Emitter {
        suite.push(Benchmark(...declaration));
        suite.emit('add', suite.at(-1));
        return suite;
      },
      run: (options?: Options) => run(suite, [...suite], options),
      each: suite.forEach,
    });
  }
  Benchmark.options = {};
  Suite.options = {};
  const [filter, map] = ['filter', 'map'].map(
    (method) => (tests: Test[], by: unknown) => Reflect.get(listMethods(tests), method)(by),
  );
  function invoke(tests: Test[], how: string | Options): unknown[] {
    const options = typeof how === 'string' ? { name: how } : how;
    if (options.name !== 'run')
      return [...tests].map((one) => Reflect.get(one, `${options.name}`)());
    const owner = Object.assign(new Emitter().configure([options]), { name: '' });
    owner.push(...tests);
    run(Object.assign(owner, listMethods(owner)), [...tests], Object(options.args));
    return tests;
  }
  const each = (list: unknown[], visit: Callback): void => [...list].forEach(visit);
  const platform = { description: `Node.js ${process.versions.node}` };
  const lists = { filter, map, pluck: map, invoke, each, forEach: each };
  const facts = { platform, version: '2.1.4', support: {}, formatNumber: String };
  const runInContext = (): unknown => Benchmark;
  return { exports: Object.assign(Benchmark, { Benchmark, Suite, runInContext }, lists, facts) };
};

function toBenchmark(suite: string, test: Test, owner: Emitter): Benchmark {
  const { fn, setup, teardown } = test;
  const isText = [fn, setup, teardown].some((one) => typeof one === 'string') || !fn;
  const sharesScope = [...`${setup ?? ''}`.replace(/^[^{]*/, '').matchAll(DECLARED)].some(
    ([, name]) =>
      new RegExp(`(?<!\\.)\\b${name}\\b`).test(`${fn}`) &&
      ![...`${fn}`.matchAll(DECLARED)].some(([, own]) => own === name),
  );
  const counted = /\bthis\.count\b/.test(`${setup}`) ? COUNTED : undefined;
  return {
    suite,
    name: test.name,
    refusal: isText ? AS_TEXT : sharesScope ? SHARED_SCOPE : counted,
    setUp(): Work {
      if (test !== owner) test.emit('start');
      test.hasStarted = true;
      (setup as Callback | undefined)?.call(test);
      const body = calledOn(test, fn as Callback);
      const deferred = (): Promise<unknown> =>
        new Promise((resolve) => body({ resolve, benchmark: test }));
      return {
        run: test.defer ? deferred : body,
        teardown: () => void (teardown as Callback | undefined)?.call(test),
      };
    },
  };
}
