import { inspect } from 'node:util';
import { optionalAddon } from './addon.js';

/**
 * Windows' stand-in for a process group. Gives a function that ends a child with all that it starts
 * from now on, as the end of this process also does. Gives nothing on other systems, without the
 * addon, or if the child has ended.
 */
export function holdProcessTree(pid: number): (() => void) | undefined {
  if (!Number.isInteger(pid) || pid < 1 || pid >= 2 ** 32) {
    throw new RangeError(`pid is ${inspect(pid)}. Give the id of a child process.`);
  }
  return process.platform === 'win32' ? optionalAddon()?.holdProcessTree?.(pid) : undefined;
}
