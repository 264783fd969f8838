import { runInNewContext } from 'node:vm';

const context: { step?: () => unknown } = {};

/**
 * Calls user code in a state that its author did not foresee, where it may never end. Rejects if it
 * runs or waits for longer than `limitMs`. Gives how long it took, in nanoseconds.
 */
export async function timeGuarded(action: () => unknown, limitMs: number): Promise<number> {
  const timeout = Math.ceil(limitMs);
  let [startedAt, endedAt] = [0n, 0n];
  context.step = (): unknown => {
    startedAt = process.hrtime.bigint();
    const result = action();
    endedAt = process.hrtime.bigint();
    return result;
  };
  const result = runInNewContext('step()', context, { timeout });
  if (typeof result?.then === 'function') {
    let timer: NodeJS.Timeout | undefined;
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('It did not settle.')), timeout);
      result.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
    endedAt = process.hrtime.bigint();
  }
  return Number(endedAt - startedAt);
}
