import { availableParallelism } from 'node:os';
import type { SuiteFile } from '../../model/plan.js';
import type { Failure } from '../../model/protocol.js';
import { type StartWorker, WorkerFailure } from '../../model/runtime.js';
import type { SuiteDescription } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';

const MAX_PARALLEL = 4;

export type ListedFile = { file: SuiteFile } & (
  | { suites: SuiteDescription[] }
  | { failure: Failure }
);

/** Imports each file in a worker of its own. A file that is no suite file stops the run. */
export async function listFiles(
  files: SuiteFile[],
  startWorker: StartWorker,
  onListed: (count: number) => void,
): Promise<ListedFile[]> {
  const listed: ListedFile[] = [];
  const width = Math.min(MAX_PARALLEL, availableParallelism());
  while (listed.length < files.length) {
    const group = files.slice(listed.length, listed.length + width);
    listed.push(...(await Promise.all(group.map((file) => listFile(file, startWorker)))));
    onListed(listed.length);
  }
  return listed;
}

async function listFile(file: SuiteFile, startWorker: StartWorker): Promise<ListedFile> {
  const worker = startWorker({});
  try {
    const listing = await worker.call('list', { file: file.path });
    if ('problem' in listing) throw new UsageError(`${file.label}: ${listing.problem}`);
    return { file, suites: listing.suites };
  } catch (error) {
    if (error instanceof WorkerFailure) return { file, failure: error.failure };
    throw error;
  } finally {
    await worker.close();
  }
}
