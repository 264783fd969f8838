import { describeValue, requireOneOf, requireOptions } from '../choice.js';

export interface TscOptions {
  /** How long calibration measures: 1 to 10,000. Defaults to 15. */
  durationMs?: number;
  /** Into how many parts that time is cut, which must all show one rate: 1 to 1,000. Defaults to 3. */
  rounds?: number;
  /** The counter's rate, if it is known, so that there is no wait. Defaults to `TWINBENCH_TSC_HZ`. */
  frequencyHz?: number;
  /** Whether to keep following the raw monotonic clock. Defaults to true unless the frequency is given. */
  correctDrift?: boolean;
}

export interface TscSettings {
  durationNs: number;
  rounds: number;
  given?: { frequencyHz: number; by: 'frequencyHz' | 'TWINBENCH_TSC_HZ' };
  correctDrift: boolean;
}

// Wide enough for any CPU, and narrow enough to catch a figure in GHz or MHz.
const HZ = { min: 1e6, max: 1e11, example: '2.6e9' };

export function resolveOptions(options: TscOptions, env = globalThis.process?.env): TscSettings {
  requireOptions('tscClock', options, ['durationMs', 'rounds', 'frequencyHz', 'correctDrift']);
  // The default leaves 10 ms of a 25 ms budget for a late wake-up.
  const { durationMs = 15, rounds = 3 } = options;
  requireInRange('durationMs', durationMs, { min: 1, max: 10_000, example: '15' });
  requireInRange('rounds', rounds, { min: 1, max: 1000, example: '3' });
  if (!Number.isInteger(rounds)) {
    throw new RangeError(`rounds cannot be ${rounds}. Use a whole number.`);
  }
  const given = givenFrequency(options, env?.TWINBENCH_TSC_HZ);
  const { correctDrift = !given } = options;
  requireOneOf('correctDrift', correctDrift, [true, false]);
  return { durationNs: durationMs * 1e6, rounds, given, correctDrift };
}

function givenFrequency(options: TscOptions, variable: string | undefined): TscSettings['given'] {
  const { frequencyHz, durationMs, rounds } = options;
  const asksToMeasure = durationMs !== undefined || rounds !== undefined;
  if (frequencyHz !== undefined) {
    requireInRange('frequencyHz', frequencyHz, HZ);
    if (!asksToMeasure) return { frequencyHz, by: 'frequencyHz' };
    throw new TypeError(
      'frequencyHz replaces the measurement that durationMs and rounds describe. Pass one or the other.',
    );
  }
  if (!variable || asksToMeasure) return undefined;
  const parsed = /^\s*\d+(\.\d+)?(e\+?\d+)?\s*$/i.test(variable) ? Number(variable) : variable;
  requireInRange('TWINBENCH_TSC_HZ', parsed, HZ);
  return { frequencyHz: parsed, by: 'TWINBENCH_TSC_HZ' };
}

function requireInRange(
  name: string,
  value: unknown,
  { min, max, example }: typeof HZ,
): asserts value is number {
  if (typeof value === 'number' && value >= min && value <= max) return;
  const range = [min, max].map((limit) => limit.toLocaleString('en')).join(' to ');
  throw new RangeError(
    `${name} cannot be ${describeValue(value)}. Use a number from ${range}, such as ${example}, or leave it unset.`,
  );
}
