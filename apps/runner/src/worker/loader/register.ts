import { hookForks } from './forks.js';
import { hookInternalLoader } from './hooks/internal.js';
import { hookOffThread } from './hooks/off-thread.js';
import { hookRequire } from './hooks/require.js';
import { hookSynchronously } from './hooks/synchronous.js';
import { hookThreads } from './threads.js';

let isRegistered = false;

/**
 * Lets suites, and whatever they import or require, be TypeScript. Hooks on a thread of their own
 * are the last resort, because that thread takes as long to start as Node itself.
 */
export function registerLoader(): void {
  if (isRegistered) return;
  isRegistered = true;
  hookRequire();
  if (hookSynchronously() || hookInternalLoader()) return;
  hookOffThread();
  hookThreads();
  hookForks();
}
