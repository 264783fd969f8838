import { inspect } from 'node:util';
import type { Work } from '@twinbench/kernel';

const FUNCTIONS = ['run', 'beforeEach', 'output', 'teardown'] as const;
const AMOUNTS = ['items', 'bytes', 'memoryBytes'] as const;

/** Checks what a set-up returned, and gives it in the long form. */
export function toWork(returned: unknown): Work {
  if (typeof returned === 'function') return { run: returned as Work['run'] };
  const work = { ...(returned as Work) };
  if (typeof (returned as Work | undefined)?.run !== 'function') {
    throw new TypeError(
      `The set-up returned ${inspect(returned, { depth: 0, maxArrayLength: 3 })}, not a function to time. ` +
        'Write `() => () => work()`: the outer function sets up, the inner one is timed.',
    );
  }
  for (const name of FUNCTIONS) {
    const method: unknown = (returned as Work)[name];
    if (method === undefined) continue;
    if (typeof method !== 'function') throw new TypeError(`\`${name}\` must be a function.`);
    // Only where it could matter, since a bound function is a different target to optimise.
    work[name] = /\bthis\b/.test(`${method}`) ? method.bind(returned) : (method as Work['run']);
  }
  for (const name of AMOUNTS) {
    const amount = work[name];
    if (amount !== undefined && !(Number.isFinite(amount) && amount >= 0)) {
      throw new TypeError(`\`${name}\` is ${inspect(amount)}. It must be a number, 0 or more.`);
    }
  }
  if (work.repeats !== undefined && !(Number.isSafeInteger(work.repeats) && work.repeats > 0)) {
    throw new TypeError(
      `\`repeats\` is ${inspect(work.repeats)}. It must be a whole number, 1 or more.`,
    );
  }
  const misspelt = Object.keys(work).find(
    (key) =>
      /^(beforeeach|teardown|aftereach|beforeall|afterall)$/i.test(key) &&
      !(FUNCTIONS as readonly string[]).includes(key),
  );
  if (misspelt) {
    throw new TypeError(
      `\`${misspelt}\` would never be called. The hooks are ${FUNCTIONS.join(', ')}.`,
    );
  }
  return work;
}
