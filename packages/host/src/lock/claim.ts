import { closeSync, fstatSync, statSync } from 'node:fs';
import { UnavailableError } from '@twinbench/kernel';
import { type LockHandle, requiredAddon } from '../addon.js';
import type { Patience } from './patience.js';
import { isSameFile } from './same-file.js';
import type { Lock } from './types.js';

export interface Request {
  shared: boolean;
  start: number;
  /** 0 has no end. */
  length: number;
}

/** An open file and one attempt to lock it. It owns the descriptor. */
export class Claim {
  readonly #path: string;
  readonly #fd: number;
  readonly #handle: LockHandle;

  constructor(path: string, fd: number, { shared, start, length }: Request) {
    this.#path = path;
    this.#fd = fd;
    try {
      this.#handle = requiredAddon().openLock(fd, shared, start, length);
    } catch (error) {
      closeSync(fd);
      throw this.#explain(error);
    }
  }

  tryLock(): boolean {
    try {
      return requiredAddon().tryLock(this.#handle);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  wait(patience: Patience): Promise<void> {
    return patience.wait((done) => {
      try {
        requiredAddon().waitForLock(this.#handle, (error) => done(error && this.#explain(error)));
      } catch (error) {
        done(this.#explain(error));
      }
    });
  }

  /** False if someone removed or replaced the file, so that its lock would keep no newcomer out. */
  isCurrent(): boolean {
    const open = fstatSync(this.#fd, { bigint: true });
    const named = statSync(this.#path, { bigint: true, throwIfNoEntry: false });
    return isSameFile(named, open);
  }

  close(): void {
    requiredAddon().closeLock(this.#handle);
    closeSync(this.#fd);
  }

  toLock(beforeRelease?: () => void): Lock {
    let held = true;
    const release = (): void => {
      if (!held) return;
      held = false;
      beforeRelease?.();
      this.close();
    };
    return { path: this.#path, release, [Symbol.dispose]: release };
  }

  #explain(cause: unknown): Error {
    const { code, message } = cause as NodeJS.ErrnoException;
    const failure = `Cannot lock ${this.#path}: ${message}.`;
    return code === 'ENOTSUP'
      ? new UnavailableError(`${failure} Use a file system that supports locks.`, { cause })
      : new Error(failure, { cause });
  }
}
