import { CACHE_VARIABLE } from '../../model/protocol.js';
import type { Runtime } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import { UsageError } from '../../model/usage-error.js';
import type { Supervisor } from '../../system/processes/supervisor.js';
import { withoutCertificates } from '../../worker/certificates.js';
import { GROWN_HEAP_OPTION, workerNodeOptions } from './flags.js';
import { ProcessWorker } from './process-worker.js';

/** The Node that runs the runner. */
export function nodeRuntime({ wasmTier, timeout }: Settings, supervisor: Supervisor): Runtime {
  if (process.env[CACHE_VARIABLE] !== undefined) {
    throw new UsageError(
      'A suite file cannot start a run: every worker imports it, and would start another. Call run() from a separate file.',
    );
  }
  const flags = workerNodeOptions(wasmTier);
  const cache = makeCacheFolder(supervisor);
  return {
    versions: { node: process.versions.node, v8: process.versions.v8 },
    flags,
    startWorker({ nodeOptions: own = [], place, grownHeap, needsNoTls }) {
      const whole = { ...(place?.env ?? process.env), [CACHE_VARIABLE]: cache };
      const env = needsNoTls ? withoutCertificates(whole) : whole;
      const nodeOptions = [...flags, ...(grownHeap ? [GROWN_HEAP_OPTION] : []), ...own];
      return new ProcessWorker(
        { nodeOptions, cwd: place?.cwd, env, timeoutSeconds: timeout },
        supervisor,
      );
    },
  };
}

/** Without one, each worker compiles TypeScript for itself: slower, and just as right. */
function makeCacheFolder(supervisor: Supervisor): string {
  try {
    return supervisor.makeFolder();
  } catch {
    return '';
  }
}
