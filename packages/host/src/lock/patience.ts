import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { WaitOptions } from './types.js';

// setTimeout fires at once when given more.
const MAX_TIMER_MS = 2 ** 31 - 1;

export class LockTimeoutError extends Error {
  override readonly name = 'TimeoutError';
  readonly code = 'TWINBENCH_LOCK_TIMEOUT';
}

/** One call's time-out and abort signal, across all the waits that it takes. */
export class Patience {
  readonly #subject: string;
  readonly #timeoutMs: number;
  readonly #signal: AbortSignal | undefined;
  readonly #startMs = performance.now();

  constructor(subject: string, { timeoutMs = Number.POSITIVE_INFINITY, signal }: WaitOptions) {
    if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0)) {
      throw new RangeError(
        `timeoutMs is ${inspect(timeoutMs)}. Give 0 or more, or leave it out for no limit.`,
      );
    }
    if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
      throw new TypeError("signal is not an AbortSignal. Pass an AbortController's `signal`.");
    }
    signal?.throwIfAborted();
    this.#subject = subject;
    this.#timeoutMs = timeoutMs;
    this.#signal = signal;
  }

  get remainingMs(): number {
    return this.#timeoutMs - (performance.now() - this.#startMs);
  }

  /** Whether the caller is willing to wait at all. */
  get waits(): boolean {
    return this.#timeoutMs > 0;
  }

  /** Settles as the work that `start` begins does, unless the time or the signal ends it first. */
  async wait(start: (done: (error?: Error) => void) => void): Promise<void> {
    const signal = this.#signal;
    signal?.throwIfAborted();
    if (this.remainingMs <= 0) throw this.#timedOut();
    let timer: NodeJS.Timeout | undefined;
    let onAbort = (): void => {};
    try {
      await new Promise<void>((resolve, reject) => {
        const arm = (): void => {
          const delayMs = Math.min(Math.ceil(this.remainingMs), MAX_TIMER_MS);
          if (delayMs > 0) timer = setTimeout(arm, delayMs);
          else reject(this.#timedOut());
        };
        onAbort = () => reject(signal?.reason);
        signal?.addEventListener('abort', onAbort);
        start((error) => (error ? reject(error) : resolve()));
        if (Number.isFinite(this.#timeoutMs)) arm();
      });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    }
  }

  /** Cut short by the time-out, which it leaves for the next wait to report. */
  async pause(ms: number): Promise<void> {
    this.#signal?.throwIfAborted();
    const delayMs = Math.max(0, Math.min(ms, this.remainingMs));
    await sleep(delayMs, undefined, { signal: this.#signal }).catch(() =>
      this.#signal?.throwIfAborted(),
    );
  }

  #timedOut(): Error {
    return new LockTimeoutError(
      `${this.#subject} was still locked after ${this.#timeoutMs} ms. Let its holder finish, or allow more time.`,
    );
  }
}
