import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { CACHE_VARIABLE } from '../../model/protocol.js';
import type { Runtime } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import { UsageError } from '../../model/usage-error.js';
import type { Supervisor } from '../../system/processes/supervisor.js';
import { withoutCertificates } from '../../worker/certificates.js';
import { withLateFlags } from '../../worker/engine-flags.js';
import {
  COLLECTOR_OPTION,
  GROWN_HEAP_OPTION,
  profilingFlags,
  TAKES_LATE_FLAGS,
  tierFlags,
} from './flags.js';
import { inheritedOptions } from './inherited-options.js';
import { ProcessWorker } from './process-worker.js';

const NO_BYTECODE_CACHE = { NODE_DISABLE_COMPILE_CACHE: '1' };

/** The Node that runs the runner. */
export function nodeRuntime({ wasmTier, timeout }: Settings, supervisor: Supervisor): Runtime {
  if (process.env[CACHE_VARIABLE] !== undefined) {
    throw new UsageError(
      'A suite file cannot start a run: every worker imports it, and would start another. Call run() from a separate file.',
    );
  }
  const tiers = tierFlags(wasmTier);
  const inherited = inheritedOptions();
  const cache = makeCacheFolder(supervisor);
  return {
    versions: { node: process.versions.node, v8: process.versions.v8 },
    flags: [...tiers, COLLECTOR_OPTION, ...inherited],
    startWorker(launch) {
      const { nodeOptions: variants = [], place, grownHeap, needsNoTls, profiled, plain } = launch;
      const own = [...inherited, ...variants];
      const whole = {
        ...(place?.env ?? process.env),
        [CACHE_VARIABLE]: cache,
        ...(plain && NO_BYTECODE_CACHE),
      };
      const chosen = plain ? [] : tiers;
      // Set late, they would override the user's own.
      const [early, late] = own.length > 0 || !TAKES_LATE_FLAGS ? [chosen, []] : [[], chosen];
      const env = withLateFlags(needsNoTls ? withoutCertificates(whole) : whole, late);
      const heap = grownHeap ? [GROWN_HEAP_OPTION] : [];
      const profiling = profiled
        ? profilingFlags(cache ? join(cache, `traces-${randomUUID()}`) : undefined)
        : [];
      // Any V8 flag makes Node compile its own modules afresh, which would pass for start-up.
      const collector = plain && !launch.steadyCollector ? [] : [COLLECTOR_OPTION];
      const nodeOptions = [...early, ...collector, ...heap, ...profiling, ...own];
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
