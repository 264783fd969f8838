import { Reactor } from '@twinbench/reactor';
import { EXIT } from '../../model/exit-codes.js';

/**
 * Runs a command, and gives its exit code. The first SIGINT or SIGTERM aborts the signal that the
 * command is given, and lets it wind up. A second ends the process at once.
 */
export async function interruptible(
  command: (signal: AbortSignal) => Promise<number>,
): Promise<number> {
  const reactor = new Reactor();
  const controller = new AbortController();
  let interruptedWith: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    reactor.onSignal(name, () => {
      if (interruptedWith !== undefined) process.exit(EXIT[name]);
      interruptedWith = EXIT[name];
      controller.abort();
    });
  }
  void reactor.run();
  try {
    const code = await command(controller.signal);
    return interruptedWith ?? code;
  } catch (error) {
    if (interruptedWith !== undefined && error === controller.signal.reason) return interruptedWith;
    throw error;
  } finally {
    reactor.close();
  }
}
