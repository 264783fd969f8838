import { DIAGNOSTICS } from '../../method/tuning.js';

const KEY = 'twinbenchProbe';

/**
 * Whether one call provably changes nothing outside itself. V8's debugger decides, in the mode that
 * consoles use to preview an expression: it stops at the first side effect, before it happens.
 * This discards optimised code, so nothing may be timed in this process afterwards.
 */
export async function hasNoEffect(run: () => unknown): Promise<boolean> {
  if (!process.features.inspector) return false;
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  const { now } = Date;
  const { random } = Math;
  const probe = { run, readsOfTime: 0 };
  Reflect.set(globalThis, KEY, probe);
  // V8 sees no effect in reading the time, but it cannot remove a loop that waits for it.
  Date.now = (): number => probe.readsOfTime++;
  // And drawing an input at random is an effect, but not one that keeps any work alive.
  Math.random = (): number => 0.5;
  session.connect();
  try {
    const { exceptionDetails, result } = await session.post('Runtime.evaluate', {
      expression: `${KEY}.run()`,
      throwOnSideEffect: true,
      generatePreview: true,
      timeout: DIAGNOSTICS.probeMs,
    } as never);
    // Of an async call, the probe sees only the part before it first waits.
    const unfinished = result.preview?.properties.some(({ value }) => value === 'pending');
    return exceptionDetails === undefined && !unfinished;
  } catch {
    return false;
  } finally {
    session.disconnect();
    Date.now = now;
    Math.random = random;
  }
}
