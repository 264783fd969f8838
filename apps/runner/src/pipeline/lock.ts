import { lockMutex } from '@twinbench/host';
import type { Observer } from '../model/run-options.js';

/** Waits until no other run on this machine is measuring. The returned function releases the lock. */
export async function lockMachine({ signal, onNotice }: Observer): Promise<() => void> {
  try {
    const lock = await lockMutex('twinbench', {
      signal,
      dir: process.env.TWINBENCH_LOCK_DIR || undefined,
      label: process.cwd(),
      onWait({ pid, user, label }): void {
        const who = [pid && `process ${pid}`, user && `user ${user}`, label && `in ${label}`];
        const known = who.filter(Boolean).join(', ');
        onNotice?.(
          `Waiting for another run to finish${known && ` (${known})`}. --no-lock measures anyway.`,
        );
      },
    });
    return () => lock.release();
  } catch (error) {
    signal?.throwIfAborted();
    const { code, message } = error as NodeJS.ErrnoException;
    // Why there is no addon is said once, beside the variants that it keeps from running.
    const reason = code === 'TWINBENCH_UNAVAILABLE' ? 'that needs the addon.' : message;
    onNotice?.(`Warning: not waiting for other runs on this machine: ${reason}`);
    return () => {};
  }
}
