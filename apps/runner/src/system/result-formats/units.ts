export const NS_PER = { ns: 1, us: 1e3, ms: 1e6, s: 1e9 };

const TIME_UNITS: [spelling: RegExp, ns: number][] = [
  [/^(ps|picoseconds?)$/, 1e-3],
  [/^(ns|nsecs?|nanos|nanoseconds?)$/, NS_PER.ns],
  [/^([uµμ]s|[uµμ]secs?|micros|microseconds?)$/, NS_PER.us],
  [/^(ms|msecs?|millis|milliseconds?)$/, NS_PER.ms],
  [/^(s|secs?|seconds?)$/, NS_PER.s],
  [/^(mins?|minutes?)$/, 60 * NS_PER.s],
];
const CALL = /^(op|operation|it|iter|iteration|call|run)s?$/;

/** The time of one call, from a time or from calls per time. Any other figure has none. */
export function toNsPerCall(value: number, unit: string): number | undefined {
  const spelled = unit.trim().toLowerCase().replace(/^hz$/, 'ops/s');
  const [above = '', below = 'op', ...more] = spelled.split(/\s*\/\s*|\s+per\s+/);
  if (more.length > 0) return undefined;
  const ns = CALL.test(below) ? value * nsIn(above) : CALL.test(above) ? nsIn(below) / value : NaN;
  return Number.isFinite(ns) && ns >= 0 ? ns : undefined;
}

function nsIn(unit: string): number {
  return TIME_UNITS.find(([spelling]) => spelling.test(unit))?.[1] ?? NaN;
}
