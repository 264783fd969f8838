import type { Problem } from '../../model/diagnosis.js';

// These change how fast all JavaScript runs. Identical code suffers alike, so its comparison is blind to them.
const SLOWING_OPTIONS =
  /(?<=^|[\s"])--(?:jitless|(?:cpu|heap)[-_]prof|inspect(?:[-_]brk|[-_]wait)?|perf[-_]prof|interpreted[-_]frames[-_]native[-_]stack|track[-_]heap[-_]objects)(?=$|[\s="])/g;

const ALLOCATOR = 'can change what allocating and copying memory cost.';
const PRELOAD = 'puts a library into every worker, which may replace malloc, memset or the clock.';

const VARIABLES: Record<string, [Problem['severity'], effect: string]> = {
  NODE_V8_COVERAGE: ['fault', 'makes V8 count every block that it runs, which slows JavaScript.'],
  NODE_DEBUG: ['warning', "makes Node's own modules write a log as they work."],
  NODE_DEBUG_NATIVE: ['warning', "makes Node's own modules write a log as they work."],
  LD_PRELOAD: ['warning', PRELOAD],
  DYLD_INSERT_LIBRARIES: ['warning', PRELOAD],
  GLIBC_TUNABLES: ['warning', ALLOCATOR],
  MALLOC_PERTURB_: ['warning', ALLOCATOR],
  MALLOC_CHECK_: ['warning', ALLOCATOR],
  TWINBENCH_NO_DIRECT_CALLS: ['warning', 'makes the clocks dearer to read.'],
};

/** Workers inherit the environment. Values are not repeated, since a diagnosis gets pasted in public. */
export function environmentProblems(env: NodeJS.ProcessEnv): Problem[] {
  const variables = { NODE_OPTIONS: judgeNodeOptions(env.NODE_OPTIONS ?? ''), ...VARIABLES };
  return Object.entries(variables)
    .filter(([name]) => env[name]?.trim())
    .map(([name, [severity, effect]]) => ({
      code: 'environment',
      severity,
      message: `${name} is set. It ${effect}`,
      remedy: `Unset ${name} while measuring, unless what you measure needs it.`,
    }));
}

function judgeNodeOptions(options: string): [Problem['severity'], effect: string] {
  const slowing = options.match(SLOWING_OPTIONS);
  return slowing
    ? ['fault', `gives every worker ${slowing.join(' and ')}, which skews all times.`]
    : ['warning', 'reaches every worker, and a result does not record it.'];
}
