// Start-up, memory and size are of a variant's first use in a process. All that is twinbench's own
// is loaded beforehand, so that none of it is charged to the variant.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Clock } from '@twinbench/clock/basic';
import type { ThreadUsage } from '@twinbench/host/thread';
import type { Suite, Work } from '@twinbench/kernel';
import {
  CACHE_VARIABLE,
  type Handlers,
  type ReplyOf,
  type RequestOf,
  type VariantAddress,
} from '../../../model/protocol.js';
import type { Tool } from '../../../system/benchmark-tools.js';
import { importSuites } from '../../suite-formats/twinbench/import.js';
import { FirstUse } from './first-use.js';

type Load = () => Promise<Suite | undefined>;

export interface Host {
  offer(more: Partial<Handlers>): void;
  clock: Clock;
  threadUsage(): ThreadUsage | undefined;
  /** Readies the loader, and gives the other tools that the file was written for. */
  openFile(address: VariantAddress): Tool[];
  tearDown(work?: Work): Promise<ReplyOf<'tearDown'>>;
}

export async function standBy(
  { address, metric }: RequestOf<'standBy'>,
  host: Host,
): Promise<void> {
  if (!process.env[CACHE_VARIABLE]) {
    throw new Error(
      "With no temporary folder to write to, twinbench's own compiler would be measured too. Set TMPDIR.",
    );
  }
  const load = address ? await prepareImport(address, host) : async () => undefined;
  const use = new FirstUse(address, load);
  host.offer({ tearDown: () => host.tearDown(use.work) });
  if (metric === 'startup') host.offer((await import('./startup.js')).startupHandlers(use, host));
  if (metric === 'memory')
    host.offer((await import('./memory.js')).memoryHandlers(use, host.clock));
  if (metric === 'size') host.offer(await (await import('./size.js')).sizeHandlers(use, address));
}

async function prepareImport(address: VariantAddress, host: Host): Promise<Load> {
  for (const url of libraryUrls(address.file)) await import(url).catch(() => {});
  const tools = host.openFile(address);
  if (tools.length > 0) return prepareStandIns(address, tools);
  return async () => (await importSuites(address.file))[address.suiteIndex] as Suite;
}

/** What a suite gets for `defineSuite`. The base of a check has a copy of its own. */
function libraryUrls(file: string): string[] {
  const own = new URL('../../../index.js', import.meta.url).href;
  try {
    return [own, pathToFileURL(createRequire(file).resolve('twinbench')).href];
  } catch {
    return [own];
  }
}

/** Begins to load another tool's file, and holds that once the last of its stand-ins is made. */
async function prepareStandIns(address: VariantAddress, tools: Tool[]): Promise<Load> {
  const { loadBenchmark } = await import('../../suite-formats/other-tools/load.js');
  const { SUITE_FORMATS } = await import('../../suite-formats/other-tools/registry.js');
  const last = tools.at(-1) as Tool;
  const format = await SUITE_FORMATS[last]();
  return new Promise((ready, fail) => {
    SUITE_FORMATS[last] = async () => async (recorder) => {
      const standIn = await format(recorder);
      await new Promise<void>((resume) =>
        ready(() => {
          resume();
          return loaded;
        }),
      );
      return standIn;
    };
    const loaded = loadBenchmark(address, tools);
    loaded.catch(fail);
  });
}
