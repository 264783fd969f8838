import { formatDuration } from '@twinbench/timer';
import type { Diagnosis, Examination, Problem } from '../../model/diagnosis.js';
import { groupBy } from '../../model/group-by.js';
import { environmentProblems } from './environment.js';

const MAX_LOAD_PER_CPU = 0.7;
const MAX_STOLEN_PERCENT = 5;
// One worker measures at a time, but a trial's workers start together, and V8 compiles beside them.
const MIN_QUOTA_CPUS = 2;
// A clock that stays in user space takes a tenth of this.
const MAX_CLOCK_COST_NS = 500;
const MAX_CLOCK_STEP_NS = 2_000;

export function diagnose(findings: Examination, env: NodeJS.ProcessEnv): Diagnosis {
  const problems = [
    ...comparisonProblems(findings),
    ...machineProblems(findings),
    ...abilityProblems(findings),
    ...environmentProblems(env),
  ].sort((a, b) => Number(b.severity === 'fault') - Number(a.severity === 'fault'));
  const otherwise = findings.comparison.status === 'measured' ? 'fit' : 'unknown';
  const verdict = problems[0]?.severity === 'fault' ? 'unfit' : otherwise;
  return { format: 1, verdict, problems, ...findings };
}

/** Rounded up, so that the machine is never said to be better than it is. */
export function formatDetectable(percent: number): string {
  if (percent > 100) return 'over 100%';
  const scale = percent < 1 ? 100 : percent < 10 ? 10 : 1;
  return `${Math.ceil(percent * scale) / scale}%`;
}

const problem =
  (severity: Problem['severity']) =>
  (code: string, message: string, remedy: string): Problem => ({ code, severity, message, remedy });
const [fault, warning] = [problem('fault'), problem('warning')];

function* comparisonProblems({ comparison, thresholdPercent }: Examination): Generator<Problem> {
  if (comparison.status === 'locked') {
    yield warning(
      'locked',
      'Another run is measuring on this machine, and a comparison would have disturbed it.',
      'Try again when it has finished, or add --no-lock.',
    );
  } else if (comparison.status === 'too-slow') {
    yield fault(
      'too-slow',
      'The few trials that a comparison needs did not finish in time.',
      'Stop other work on this machine, or allow more time with --budget 60.',
    );
  } else if (comparison.status === 'failed') {
    yield fault(
      'workers',
      `Workers cannot measure here: ${comparison.message}`,
      'Mend any other problem listed here. If there is none, install twinbench again.',
    );
  } else if (comparison.status === 'measured' && comparison.detectablePercent > thresholdPercent) {
    const { detectablePercent } = comparison;
    const coarser = ` Or accept --threshold ${Math.ceil(detectablePercent)}.`;
    yield fault(
      'noisy',
      `It is too noisy to detect a difference of ${thresholdPercent}% in this time.`,
      `Stop other work, or give runs a larger --budget.${detectablePercent < 50 ? coarser : ''}`,
    );
  }
}

function* machineProblems({ cpu, load, stolenPercent, cpuQuota }: Examination): Generator<Problem> {
  if (load && load.average > MAX_LOAD_PER_CPU * load.cpus) {
    yield warning(
      'load',
      'The machine has been busy in the last minute.',
      'Stop builds, browsers and other jobs while measuring; `top` shows them.',
    );
  }
  if (stolenPercent !== null && stolenPercent > MAX_STOLEN_PERCENT) {
    yield warning(
      'stolen',
      "The hypervisor gives this machine's CPU time to others.",
      'Use an instance with dedicated cores, not a shared or burstable one.',
    );
  }
  if (typeof cpuQuota === 'number' && cpuQuota < MIN_QUOTA_CPUS) {
    yield warning(
      'quota',
      'A CPU quota stops the workers whenever they have used it up.',
      `Allow ${MIN_QUOTA_CPUS} CPUs or more, or give whole cores in its place: \`docker run --cpuset-cpus 0,1\`.`,
    );
  }
  if (cpu.governors?.some((governor) => governor !== 'performance')) {
    yield warning(
      'governor',
      "The governor changes the CPU's frequency with the load.",
      'Run `sudo cpupower frequency-set --governor performance`.',
    );
  }
  if (cpu.turbo) {
    yield warning(
      'turbo',
      "With turbo, the CPU's frequency depends on its heat and on its other cores.",
      'In /sys/devices/system/cpu, write 1 to intel_pstate/no_turbo, or 0 to cpufreq/boost.',
    );
  }
}

function* abilityProblems({ clocks, backends }: Examination): Generator<Problem> {
  const { readCostNs, resolutionNs } = clocks.find(({ name }) => name === 'monotonic') ?? {};
  if (readCostNs && readCostNs > MAX_CLOCK_COST_NS) {
    yield warning(
      'clock',
      `The workers' clock takes ${formatDuration(readCostNs)} to read, which blurs short calls.`,
      'On Linux, write tsc to /sys/devices/system/clocksource/clocksource0/current_clocksource, if available_clocksource lists it.',
    );
  } else if (resolutionNs && resolutionNs > MAX_CLOCK_STEP_NS) {
    yield warning(
      'clock',
      `The workers' clock moves in steps of ${formatDuration(resolutionNs)}.`,
      'Give a variant with `beforeEach` much more work than that in each call.',
    );
  }
  const failed = backends.filter(({ error }) => error !== undefined);
  for (const [{ backend, error }] of groupBy(failed, (one) => [one.backend, one.error])) {
    yield backend === 'native'
      ? warning(
          'native',
          `${error}. Native variants are skipped, and without the addons nothing is pinned or locked.`,
          'Do as that says. To build the addons, install a C++ compiler and run `pnpm build` in a clone.',
        )
      : fault(
          'wasm',
          `WASM does not load: ${error}`,
          'Run Node without options that turn WebAssembly off, and install twinbench again.',
        );
  }
}
