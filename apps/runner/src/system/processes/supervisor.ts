import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Reactor } from '@twinbench/reactor';
import type { Observer } from '../../model/run-options.js';
import { reasonOf } from '../write-file.js';
import { Child, type ChildOptions } from './child.js';
import { Reaper } from './reaper.js';

/** Starts children and makes temporary folders, and sees that none is left behind. */
export interface Supervisor {
  /** Aborting it stops every child. */
  signal?: AbortSignal;
  start(options: ChildOptions): Child;
  /** Gives its real path. */
  makeFolder(): string;
}

export async function supervise<Value>(
  { signal, onNotice }: Observer,
  action: (supervisor: Supervisor) => Promise<Value>,
): Promise<Value> {
  signal?.throwIfAborted();
  const reactor = new Reactor();
  const reaper = new Reaper();
  const children = new Set<Child>();
  const folders: string[] = [];
  const supervisor: Supervisor = {
    signal,
    start(options) {
      signal?.throwIfAborted();
      const child = new Child(options, reactor, reaper);
      children.add(child);
      void child.gone.then(() => children.delete(child));
      return child;
    },
    makeFolder() {
      const folder = mkdtempSync(join(realpathSync.native(tmpdir()), 'twinbench-'));
      folders.push(folder);
      reaper.watch(folder);
      return folder;
    },
  };
  const stopAll = (): void => {
    for (const child of children) child.stop();
  };
  const work = action(supervisor).finally(async () => {
    stopAll();
    await Promise.all([...children].map((child) => child.gone));
    reactor.stop();
  });

  signal?.addEventListener('abort', stopAll);
  try {
    return (await Promise.all([work, reactor.run()]))[0];
  } finally {
    signal?.removeEventListener('abort', stopAll);
    stopAll();
    reactor.close();
    await reaper.dismiss();
    for (const folder of folders) {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      } catch (error) {
        onNotice?.(`Warning: cannot remove ${folder}: ${reasonOf(error)}. Remove it yourself.`);
      }
    }
  }
}
