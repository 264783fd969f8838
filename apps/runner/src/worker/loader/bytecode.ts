import Module from 'node:module';
import { join } from 'node:path';
import { CACHE_VARIABLE } from '../../model/protocol.js';

/**
 * Lets a run's workers share V8's bytecode, from Node 22.1. It holds no optimised code, and is valid
 * only under the same V8 flags, so call this once they are all set.
 */
export function shareBytecode(): void {
  const cache = process.env[CACHE_VARIABLE];
  const { enableCompileCache } = Module as { enableCompileCache?: (folder: string) => void };
  if (cache) enableCompileCache?.(join(cache, 'bytecode'));
}
