// `node:bench`, of Node 26. A `suite` is a suite, and a benchmark's `params` are its case.

import { Readable } from 'node:stream';
import type { Params, Work } from '@twinbench/kernel';
import { readSource } from '../../loader/file-kinds.js';
import { openNotes, remember } from '../../loader/notes.js';
import { type Benchmark, type Callback, refused, type SuiteFormat } from './format.js';
import { cutAtMarks } from './marked-spans.js';
import { after } from './task-work.js';
import { type Entry, enter, type Hook, lineOf, Tree } from './tree.js';

const UNMARKED =
  'Its span cannot be found. Call `start()` and `end(n)` as statements of the function given to `bench`, outside any block, and not `record()`.';

export const nodeBench: SuiteFormat = ({ file, newSuite, run: record }) => {
  const fileName = newSuite();
  const trees: Tree[] = [];

  async function runTree(tree: Tree): Promise<void> {
    if (!trees.includes(tree)) return;
    trees.splice(trees.indexOf(tree), 1);
    await record((await tree.collect()).map((one) => toBenchmark(one, fileName)));
  }
  function createRunner(): Record<string, unknown> {
    const tree = new Tree();
    trees.push(tree);
    const hook = (name: Hook) => (body: Callback) => void tree.current.hooks.push([name, body]);
    const suite = tree.declarer('describe');
    const events = async function* (): AsyncGenerator<never> {
      await runTree(tree);
      yield* [];
    };
    return {
      ...{ bench: tree.declarer('bench'), suite, describe: suite },
      ...{ before: hook('beforeAll'), beforeEach: hook('beforeEach') },
      ...{ after: hook('afterAll'), afterEach: hook('afterEach') },
      run: () => Readable.from(events()),
    };
  }

  openNotes(file);
  const runner = createRunner();
  return {
    exports: Object.assign(runner.bench as object, runner, { createRunner }),
    sources: { [file]: remember(`marks ${file}`, () => cutAtMarks(readSource(file), file)) },
    async afterImport() {
      for (const tree of [...trees]) await runTree(tree);
    },
  };
};

function toBenchmark(bench: Entry, fileName: string): Benchmark {
  const { name, body, options } = bench;
  const blocks = lineOf(bench);
  const titles = blocks.slice(1, -1).map((block) => block.name);
  const given = Object.entries((options as { params?: Params }).params ?? {});
  return {
    suite: titles.join(' > ') || fileName,
    name,
    grid: Object.fromEntries(given.map(([key, value]) => [key, [value]])),
    async setUp(params) {
      const undoAll = await enter(blocks, 'beforeAll', 'afterAll', { name });
      const undoEach = await enter(blocks, 'beforeEach', 'afterEach', { name, params });
      const work = await markedWork(body as Callback, name, params);
      const teardown = async (): Promise<void> => {
        await work.teardown?.();
        await undoEach();
        await undoAll();
      };
      return { ...work, teardown };
    },
  };
}

/** What comes before and after the span runs untimed, between two calls. */
async function markedWork(body: Callback, name: string, params: Params): Promise<Work> {
  const nothing = (): void => {};
  let [span, rest]: [Callback, Callback] = [nothing, nothing];
  let repeats: number | undefined;
  const context = {
    ...{ name, params, index: 0, phase: 'measurement', signal: new AbortController().signal },
    ...{ diagnostic: nothing, done: nothing },
    start(timed?: Callback): void {
      if (!timed) throw refused(UNMARKED);
      span = timed;
    },
    end(operations: number, remainder: Callback): void {
      repeats ??= operations;
      if (operations !== repeats) throw refused('Its count of operations varies. Keep it fixed.');
      rest = remainder;
    },
    record(): never {
      throw refused(UNMARKED);
    },
  };
  const finish = (): unknown => {
    const remainder = rest;
    rest = nothing;
    return remainder();
  };
  const beforeEach = (): unknown => after(finish(), () => body(context));
  // Only a call tells how many operations a span holds.
  await beforeEach();
  await span();
  if (repeats === undefined) throw refused(UNMARKED);
  return { run: () => span(), beforeEach, repeats, teardown: finish };
}
