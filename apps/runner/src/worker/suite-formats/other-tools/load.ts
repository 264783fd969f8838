// Runs another tool's file against stand-ins, which record its benchmarks and time nothing.

import Module from 'node:module';
import { dirname, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Params, Suite, Work } from '@twinbench/kernel';
import type { VariantAddress } from '../../../model/protocol.js';
import type { SuiteDescription } from '../../../model/suite.js';
import { probedBy, type Tool } from '../../../system/benchmark-tools.js';
import { isCommonJs, readSource } from '../../loader/file-kinds.js';
import { openNotes } from '../../loader/notes.js';
import { findAbove } from '../../loader/project.js';
import { Catalogue, unusedName } from './catalogue.js';
import { type Benchmark, type Recorder, refused, type StandIn, stoppedEarly } from './format.js';
import { SUITE_FORMATS } from './registry.js';
import { SavedResults } from './saved-results.js';
import { runQuietly, STOP } from './script.js';
import { installStandIns } from './stand-ins.js';

// How long a measured file may take over the rest of its code, which may be its clean-up.
const CLEAN_UP_MS = 2_000;
const THREAD =
  'It declares its benchmarks in a thread, from `workerData`. Declare them in the main thread.';
const WENT_ON =
  'Its file went on to another run when stopped at this one, so its input may have changed. Make this run outside any `try`, and await the function that holds it.';

export async function listBenchmarks(file: string, tools: Tool[]): Promise<SuiteDescription[]> {
  const catalogue = new Catalogue();
  const runSync = (benchmarks: Benchmark[]): void => {
    for (const benchmark of benchmarks) catalogue.add(benchmark);
  };
  const saved = new SavedResults({ isListing: true });
  const start = await prepare(file, tools, saved, { runSync, run: async (all) => runSync(all) });
  if (probedBy(file)) {
    await runQuietly((end, fail) => void start(() => {}).then(end, fail));
    return [];
  }
  try {
    await runQuietly((end, fail) => void start(() => end()).catch(fail));
  } catch (error) {
    if (catalogue.isEmpty) throw isForThreads(file) ? refused(THREAD) : error;
    catalogue.add(stoppedEarly(pathInProject(file), error));
  }
  saved.undo();
  if (!catalogue.isEmpty) return catalogue.describe();
  if (isForThreads(file)) throw refused(THREAD);
  throw refused(`It imports ${tools.join(' and ')}, but skips its benchmarks or never runs them.`);
}

/** A suite that holds just the wanted variant. The file runs only as far as that benchmark. */
export async function loadBenchmark(
  { file, suiteIndex, variant }: VariantAddress,
  tools: Tool[],
): Promise<Suite | undefined> {
  const catalogue = new Catalogue();
  const held: (() => void)[] = [];
  let isMeasured = false;
  let isStopped = false;
  let wentOn = false;
  let end = (): void => {};

  function reaches(benchmarks: Benchmark[]): boolean {
    if (isMeasured) return false;
    wentOn ||= isStopped;
    for (const benchmark of benchmarks) catalogue.add(benchmark);
    if (!catalogue.find(suiteIndex, variant)) return false;
    end();
    return true;
  }
  const saved = new SavedResults();
  const start = await prepare(file, tools, saved, {
    async run(benchmarks) {
      if (reaches(benchmarks)) await new Promise<void>((resume) => held.push(resume));
    },
    runSync(benchmarks) {
      if (!reaches(benchmarks)) return;
      isStopped = true;
      throw STOP;
    },
  });
  let fail = (_: unknown): void => {};
  try {
    await runQuietly((...handlers) => {
      [end, fail] = handlers;
      start(() => end()).catch((error) => fail(error));
    });
  } catch (error) {
    if (catalogue.isEmpty) throw error;
    catalogue.add(stoppedEarly(pathInProject(file), error));
    if (!catalogue.find(suiteIndex, variant)) throw error;
  }
  const benchmark = catalogue.find(suiteIndex, variant);
  if (!benchmark) return undefined;

  async function finishFile(): Promise<void> {
    isMeasured = true;
    if (held.length === 0) return;
    await runQuietly((...handlers) => {
      [end, fail] = handlers;
      setTimeout(end, CLEAN_UP_MS).unref();
      for (const resume of held) resume();
    }).catch(() => {
      // The listing has reported this error already.
    });
    saved.undo();
  }
  const setUp = async (params: Params): Promise<Work> => {
    const refusal = benchmark.refusal ?? (wentOn ? WENT_ON : undefined);
    if (refusal) {
      await finishFile();
      throw refused(refusal);
    }
    // A check's stand-ins for code that the base lacks must refuse calls from here on.
    Reflect.set(globalThis, 'twinbench$isHeld', true);
    const work = await benchmark.setUp(params);
    const teardown = async (): Promise<void> => {
      await work.teardown?.();
      await finishFile();
    };
    return { ...work, teardown };
  };
  // Siblings are often different work, or random.
  return { name: benchmark.suite, verify: false, variants: { [variant]: setUp } };
}

/** Gives the function that starts the file. That calls `onEnd` if the tool knows when it is over. */
async function prepare(
  file: string,
  tools: Tool[],
  saved: SavedResults,
  recorder: Pick<Recorder, 'run' | 'runSync'>,
): Promise<(onEnd: () => void) => Promise<void>> {
  // This module is outside the worker's bundle, and so has notes of its own to open.
  openNotes(file);
  const names = new Set<string>();
  const newSuite = (name?: string): string => {
    const unused = unusedName(name || pathInProject(file), names);
    names.add(unused);
    return unused;
  };
  const runs: typeof recorder = {
    async run(benchmarks) {
      await recorder.run(benchmarks);
      saved.noteRun();
    },
    runSync(benchmarks) {
      recorder.runSync(benchmarks);
      saved.noteRun();
    },
  };
  const standIns = new Map<string, StandIn>();
  for (const tool of tools) {
    const format = await SUITE_FORMATS[tool]();
    standIns.set(tool, await format({ file: probedBy(file) ?? file, newSuite, ...runs }));
  }
  await installStandIns(standIns);

  return async (onEnd) => {
    // A script may run its benchmarks only if it is the main module.
    process.argv.splice(1, Infinity, file);
    if (isCommonJs(file)) Reflect.get(Module, '_load')(file, null, true);
    else await import(pathToFileURL(file).href);
    const runners = [...standIns.values()].flatMap(({ afterImport }) => afterImport ?? []);
    for (const runner of runners) await runner();
    if (runners.length > 0) onEnd();
  };
}

function isForThreads(file: string): boolean {
  return /\bworkerData\b/.test(readSource(file));
}

function pathInProject(file: string): string {
  const manifest = findAbove(file, ['package.json']);
  return relative(manifest ? dirname(manifest) : '.', file).replaceAll(sep, '/');
}
