// vitest 1 to 4 declare a `bench` in a `describe`. vitest 5 gives a test `bench` as a fixture.

import { readSource } from '../../loader/file-kinds.js';
import { needsVitest } from '../../loader/overrides.js';
import {
  type Benchmark,
  type Callback,
  failing,
  isRefusal,
  type Recorder,
  type SuiteFormat,
  stoppedEarly,
} from './format.js';
import {
  type BenchHooks,
  placeholderResult,
  refuseOwnTime,
  type TaskHooks,
  taskWork,
} from './task-work.js';
import { type Entry, enter, HOOKS, lineOf, nameOf, Tree, type Undo } from './tree.js';
import { readViteConfig } from './vite-config.js';
import { type Absorbing, absorbing, mocksIn, Refusals } from './vitest-only.js';

const HARMLESS = /^vi\.(setConfig|resetConfig|(clear|reset|restore)AllMocks|useRealTimers)$/;
const ASSERTING = 'assert assertType chai createExpect expectTypeOf onTestFailed should'.split(' ');
const ACTING = `aroundAll aroundEach inject recordArtifact runOnce isFirstRun isWatchMode
  getRunningMode EvaluatedModules Snapshots TestRunner`.split(/\s+/);

type RunOptions = BenchHooks & { name?: string };

interface Registration {
  name: string;
  /** Absent for `bench.from`, which shows a stored result. */
  body?: Callback;
  hooks: TaskHooks;
  run(options?: RunOptions): Promise<object>;
}

export const vitest: SuiteFormat = async (recorder) => {
  const tree = new Tree();
  const fileName = recorder.newSuite();
  const source = readSource(recorder.file);
  const { environment, hasPlugins = false, ...config } = await readViteConfig(recorder.file);
  const refusals = new Refusals(
    /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(source)?.[1] ?? environment,
  );
  const mocks = mocksIn(source);

  let isMeasuring = false;
  const titleOf = (one: Entry): string =>
    lineOf(one)
      .slice(1)
      .map(({ name }) => name)
      .join(' > ') || fileName;
  const context: Context = {
    titleOf,
    expect: absorbing('expect', onAssertion),
    async run(owner, benchmarks) {
      const refusal = lineOf(owner).find((one) => one.refusal)?.refusal;
      const guarded = benchmarks.map(
        (one): Benchmark => ({
          refusal,
          ...one,
          async setUp(params) {
            isMeasuring = true;
            refusals.last = undefined;
            const given = await one.setUp(params);
            // The tinybench of vitest 1 to 4 takes no time from a body.
            const work = owner.kind === 'test' ? await refuseOwnTime(given, recorder.file) : given;
            const teardown = async (): Promise<void> => {
              isMeasuring = false;
              const caught = refusals.last;
              await work.teardown?.();
              if (caught) throw caught;
            };
            return { ...work, teardown };
          },
        }),
      );
      pending.push(...guarded);
      if (owner.kind === 'test') await recorder.run(pending.splice(0));
    },
  };
  const pending: Benchmark[] = [];

  // Outside a benchmark an assertion changes no time, and is often about placeholder results.
  function onAssertion(what: string): void {
    if (isMeasuring) refusals.refuse(what);
  }
  function onAction(what: string, [first]: unknown[]): void {
    if (HARMLESS.test(what)) return;
    if (what === 'vi.mock') {
      // In `vi.mock(import('./a'))`, the import is refused.
      if (first instanceof Promise) first.catch(() => {});
      const isKnown = mocks.length > 0 && (first instanceof Promise || mocks.includes(`${first}`));
      if (!isKnown) tree.root.refusal ??= needsVitest(what);
      return;
    }
    onAssertion(what);
    tree.current.refusal ??= needsVitest(what);
  }
  const vi = absorbing('vi', onAction);

  async function afterImport(): Promise<void> {
    const leaves = await tree.collect();
    const benches = leaves.filter(({ kind }) => kind === 'bench');
    for (const one of benches) await context.run(one, [declaredBenchmark(one, titleOf)]);
    // Until version 5, `vitest bench` passes over tests.
    if (benches.length > 0) await recorder.run(pending.splice(0));
    if (benches.some(({ body }) => body)) return;
    const tests = leaves.filter(({ kind }) => kind === 'test');
    await runTests(tree.root, tests, tree, context);
  }

  const [describe, test] = [tree.declarer('describe'), tree.declarer('test')];
  const hooks = HOOKS.map((hook) => [
    hook,
    (body: Callback): void => void tree.current.hooks.push([hook, body]),
  ]);
  const exports = {
    ...{ describe, suite: describe, test, it: test, bench: tree.declarer('bench') },
    ...Object.fromEntries(hooks),
    ...{ vi, vitest: vi, expect: context.expect },
    ...Object.fromEntries(ASSERTING.map((name) => [name, absorbing(name, onAssertion)])),
    ...Object.fromEntries(ACTING.map((name) => [name, absorbing(name, onAction)])),
    onTestFinished: (body: Callback): void => void tree.current.hooks.push(['afterEach', body]),
  };
  // Only vitest's command line may say that it has `globals`, so every file gets them.
  for (const [name, value] of Object.entries(exports))
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  return { exports, afterImport, ...config, vitest: { file: recorder.file, mocks, hasPlugins } };
};

interface Context {
  titleOf(one: Entry): string;
  expect: Absorbing;
  run(owner: Entry, benchmarks: Parameters<Recorder['run']>[0]): Promise<void>;
}

/** The hooks of its blocks run once, around the whole of its timing. */
function declaredBenchmark(bench: Entry, titleOf: Context['titleOf']): Benchmark {
  const { name, body, options, parent } = bench;
  return {
    suite: titleOf(parent as Entry),
    name,
    async setUp() {
      const undoAll = await enter(lineOf(bench), 'beforeAll', 'afterAll');
      const undoEach = await enter(lineOf(bench), 'beforeEach', 'afterEach');
      const work = await taskWork({ name, opts: {} }, body as Callback, {}, options);
      const teardown = async (): Promise<void> => {
        await work.teardown?.();
        await undoEach();
        await undoAll();
      };
      return { ...work, teardown };
    },
  };
}

async function runTests(block: Entry, tests: Entry[], tree: Tree, context: Context): Promise<void> {
  if (!tests.some((test) => lineOf(test).includes(block))) return;
  tree.current = block;
  if (block.kind === 'test') return runTest(block, context);
  const undo = await enter([block], 'beforeAll', 'afterAll');
  for (const child of block.children) await runTests(child, tests, tree, context);
  await undo();
}

async function runTest(test: Entry, { titleOf, expect, run }: Context): Promise<void> {
  const title = titleOf(test);
  let hasRun = false;
  async function runTogether(all: Registration[], options: RunOptions = {}): Promise<void> {
    hasRun = true;
    const suite = options.name ?? title;
    const benchmarks = all.flatMap(({ name, body, hooks }): Benchmark[] =>
      body ? [{ suite, name, setUp: () => taskWork({ name }, body, hooks, options) }] : [],
    );
    await run(test, benchmarks);
  }
  function bench(name: unknown, ...rest: unknown[]): Registration {
    const one: Registration = {
      name: nameOf(name),
      body: rest.find((arg) => typeof arg === 'function') as Callback,
      hooks: rest.find((arg) => typeof arg === 'object') ?? {},
      run: (options) => runTogether([one], options).then(placeholderResult),
    };
    return one;
  }
  bench.from = (name: unknown): Registration => bench(name);
  bench.compare = async (...args: (Registration | RunOptions)[]): Promise<object> => {
    const isRegistration = (arg: object): arg is Registration => 'run' in arg;
    await runTogether(
      args.filter(isRegistration),
      args.find((arg) => !isRegistration(arg)),
    );
    return { get: placeholderResult };
  };

  const skipped = Symbol('skipped');
  const fixtures = {
    bench,
    expect,
    task: { name: test.name },
    signal: new AbortController().signal,
    annotate: async (): Promise<void> => {},
    onTestFinished: (body: Callback): void => void test.hooks.push(['afterEach', body]),
    skip(condition?: unknown): void {
      if (condition !== false) throw skipped;
    },
  };
  let undo: Undo | undefined;
  try {
    undo = await enter(lineOf(test), 'beforeEach', 'afterEach', fixtures);
    await test.body?.(fixtures);
  } catch (error) {
    const report =
      hasRun && !isRefusal(error) ? stoppedEarly(title, error) : failing(title, '(test)', error);
    if (error !== skipped) await run(test, [report]);
  }
  await undo?.();
}
