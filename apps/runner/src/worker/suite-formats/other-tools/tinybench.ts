// tinybench 2 to 6. Each run of a `Bench` is a suite, of the tasks that have no result yet.

import { createRequire } from 'node:module';
import type { Benchmark, Callback, SuiteFormat } from './format.js';
import {
  type BenchHooks,
  placeholderResult,
  refuseOwnTime,
  type TaskHooks,
  taskWork,
} from './task-work.js';

const CONCURRENT =
  "Its calls overlap, by `concurrency: 'task'`. Await them with `Promise.all` in one call instead.";

const DEFAULT_OPTIONS = { time: 1_000, iterations: 64, warmupTime: 250, warmupIterations: 16 };
/** Of versions 2 to 6. */
const COLUMNS = [
  ...['ops/sec', 'Average Time (ns)', 'Margin', 'Samples', 'Latency avg (ns)', 'Latency med (ns)'],
  ...['Throughput avg (ops/s)', 'Throughput med (ops/s)'],
];
/** These time no benchmark, so the package's own will do. */
const BORROWED = `calibrateTimerOverhead classifyTimerSaturation detectTimerSaturation
  estimateResolution medianAbsoluteDeviation`.split(/\s+/);

export const tinybench: SuiteFormat = (recorder) => {
  class Task extends EventTarget {
    result?: object;
    runs = 0;

    constructor(
      readonly bench: Bench,
      readonly name: string,
      readonly fn: Callback,
      readonly opts: TaskHooks = {},
    ) {
      super();
    }
    async run(): Promise<this> {
      await recorder.run(benchmarksOf(this.bench, [this]));
      return finish(this);
    }
    runSync(): this {
      recorder.runSync(benchmarksOf(this.bench, [this]));
      return finish(this);
    }
    async warmup(): Promise<void> {}
    warmupSync(): void {}
    reset(): void {
      this.result = undefined;
    }
  }

  class Bench extends EventTarget {
    name?: string;
    concurrency?: string;
    declare setup: BenchHooks['setup'];
    declare teardown: BenchHooks['teardown'];
    readonly runtime = 'node';
    readonly runtimeVersion = process.versions.node;
    readonly todos = [];
    readonly #tasks = new Map<string, Task>();

    readonly opts: object;

    constructor(opts: object = {}) {
      super();
      this.opts = { ...DEFAULT_OPTIONS, ...opts };
      // `warmup` is an option from version 3, and a method before.
      Object.assign(this, this.opts, { warmup: this.warmup });
    }
    get tasks(): Task[] {
      return [...this.#tasks.values()];
    }
    get results(): unknown[] {
      return this.tasks.map(({ result }) => result);
    }
    add(name: string, fn: Callback, hooks?: TaskHooks): this {
      const task = new Task(this, name, fn, hooks);
      this.#tasks.set(name, task);
      emit(this, 'add', task);
      return this;
    }
    todo(): this {
      return this;
    }
    getTask(name: string): Task | undefined {
      return this.#tasks.get(name);
    }
    remove(name: string): this {
      this.#tasks.delete(name);
      return this;
    }
    reset(): void {
      for (const task of this.tasks) task.reset();
    }
    async run(): Promise<Task[]> {
      const tasks = this.#start();
      await recorder.run(benchmarksOf(this, tasks));
      return this.#complete(tasks);
    }
    runSync(): Task[] {
      const tasks = this.#start();
      recorder.runSync(benchmarksOf(this, tasks));
      return this.#complete(tasks);
    }
    runConcurrently(_limit?: number, mode = 'bench'): Promise<Task[]> {
      this.concurrency = mode;
      return this.run();
    }
    async warmup(): Promise<void> {}
    async warmupConcurrently(): Promise<void> {}
    table(convert?: (task: Task) => unknown): unknown[] {
      return this.tasks.map((task) => convert?.(task) ?? rowOf(task.name));
    }
    #start(): Task[] {
      emit(this, 'start');
      return this.tasks.filter(({ result }) => !result);
    }
    #complete(tasks: Task[]): Task[] {
      for (const task of tasks) finish(task);
      emit(this, 'complete');
      return this.tasks;
    }
  }

  function benchmarksOf(bench: Bench, tasks: Task[]): Benchmark[] {
    if (tasks.length === 0) return [];
    const suite = recorder.newSuite(bench.name);
    const refusal = bench.concurrency === 'task' ? CONCURRENT : undefined;
    return tasks.map((task) => ({
      suite,
      name: `${task.name}`,
      refusal,
      async setUp() {
        emit(task, 'start', task);
        return refuseOwnTime(await taskWork(task, task.fn, task.opts, bench), recorder.file);
      },
    }));
  }

  function finish<Finished extends Task>(task: Finished): Finished {
    Object.assign(task, { result: placeholderResult(), runs: 1 });
    emit(task, 'cycle', task);
    emit(task.bench, 'cycle', task);
    emit(task, 'complete', task);
    return task;
  }

  function borrow(name: string): Callback {
    const require = createRequire(recorder.file);
    // The user's own copy, which is no dependency of ours.
    const theirs = 'tinybench';
    return (...args) => require(require.resolve(theirs))[name](...args);
  }
  const borrowed = Object.fromEntries(BORROWED.map((name) => [name, borrow(name)]));
  return { exports: { Bench, Task, ...TIME_FUNCTIONS, ...borrowed } };
};

function rowOf(name: string): object {
  const cells = Object.fromEntries(COLUMNS.map((column) => [column, '1']));
  return { 'Task name': name, 'Task Name': name, ...cells };
}

function emit(target: EventTarget, type: string, task?: object): void {
  target.dispatchEvent(Object.assign(new Event(type), { task }));
}

const now = (): number => performance.now();
const provider = { name: 'performanceNow', fn: now, toMs: Number, fromMs: Number };
const TIME_FUNCTIONS = {
  now,
  hrtimeNow: now,
  hrtimeNowTimestampProvider: provider,
  performanceNowTimestampProvider: provider,
  nToMs: (ns: number): number => Number(ns) / 1e6,
  mToNs: (ms: number): number => Number(ms) * 1e6,
  formatNumber: String,
};
