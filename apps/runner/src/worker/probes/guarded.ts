import { runInNewContext } from 'node:vm';

const context: { step?: () => unknown } = {};

/**
 * Calls user code in a state that its author did not foresee, where it may never end. Rejects if it
 * runs or waits for longer than `limitMs`. Gives how long it took, in nanoseconds.
 */
export async function timeGuarded(action: () => unknown, limitMs: number): Promise<number> {
  const timeout = Math.ceil(limitMs);
  let ns = 0n;
  context.step = (): unknown => {
    const startedAt = process.hrtime.bigint();
    const result = action();
    ns = process.hrtime.bigint() - startedAt;
    return result;
  };
  const result = runInNewContext('step()', context, { timeout });
  if (typeof result?.then !== 'function') return Number(ns);

  let timer: NodeJS.Timeout | undefined;
  return new Promise<number>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error('It did not settle.')), timeout);
    // Timed apart, since stopping the watchdog's thread in between takes longer than many a call.
    const resumedAt = process.hrtime.bigint();
    result.then(() => resolve(Number(ns + process.hrtime.bigint() - resumedAt)), reject);
  }).finally(() => clearTimeout(timer));
}
