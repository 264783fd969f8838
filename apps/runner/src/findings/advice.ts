import { TRIAGE } from '../method/tuning.js';
import { DEFAULTS } from '../model/options.js';
import { caseLabel } from '../model/plan.js';
import { counted } from '../model/plural.js';
import type { StoredCase, StoredResult } from '../model/stored-result.js';
import {
  argumentsOf,
  type Command,
  type Option,
  optionOf,
  parseCommand,
  withOptions,
} from './command.js';
import { type OpenComparison, openComparisons } from './open.js';
import { type Remedy, remedyFor } from './remedy.js';

/** The one thing to do about a result's open comparisons. */
export interface Advice {
  /** It holds no text of a user's, so no format need escape it. */
  text: string;
  /** The arguments of `twinbench` that do it. */
  command?: string[];
}

export function adviceFor(result: StoredResult): Advice | undefined {
  const all = openComparisons(result);
  if (all.length === 0) return undefined;
  const opening = `${counted(all.length, 'comparison')} ${all.length === 1 ? 'is' : 'are'} open.`;
  const reliable = all.filter(({ unreliable }) => !unreliable);
  const warned = all.length - reliable.length;
  if (reliable.length === 0)
    return { text: `${opening} More time cannot help: mend what the warnings say.` };

  const typed = parseCommand(result.command ?? []);
  const needsSuite = result.command && lacksSuite(typed);
  const chosen = needsSuite ? [widestOf(reliable)] : reliable;
  const { changes, isThreshold } = changesFor(chosen, result, typed);
  const which =
    chosen.length < reliable.length ? 'the widest' : warned > 0 ? 'the rest' : undefined;
  const subject = which ?? (all.length === 1 ? 'it' : 'them');
  const text = [
    opening,
    ...(warned > 0 ? [`For ${warned}, mend what the warnings say.`] : []),
    isThreshold
      ? `More time is unlikely to settle ${subject}, so widen the threshold`
      : `Give ${subject} more time`,
  ].join(' ');
  if (!result.command) {
    const flags = Object.entries(changes).filter(([, value]) => value !== undefined);
    return { text: `${text}, with ${flags.flat().join(' ')}.` };
  }
  const command = withOptions(narrowed(typed, chosen, result.cases), changes);
  return { text: `${text}:`, command: argumentsOf(command) };
}

/** With no suite named, the built-ins share a total budget, which leaves no room for more time. */
function lacksSuite({ verb, suites }: Command): boolean {
  return verb === 'run' && suites.length === 0;
}

function widestOf(open: OpenComparison[]): OpenComparison {
  const width = ({ ratio }: OpenComparison): number => ratio.high / ratio.low;
  return open.reduce((a, b) => (width(b) > width(a) ? b : a));
}

function changesFor(
  open: OpenComparison[],
  { settings }: StoredResult,
  typed: Command,
): { changes: Record<string, number | undefined>; isThreshold: boolean } {
  const budget = Number(optionOf(typed, '--budget')) || undefined;
  // An outline records no threshold, and a new run would have the default.
  const usualPercent = settings?.thresholdPercent ?? DEFAULTS.threshold;
  const remedies: Remedy[] = open.map((one) =>
    remedyFor(one, one.of.check?.thresholdPercent ?? usualPercent, budget),
  );
  const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b));
  const longer = remedies.filter((one) => one.kind === 'time');
  const fresh = { '--seed': undefined, '--total-budget': undefined };
  if (longer.length === 0) {
    const percents = remedies.flatMap((one) => (one.kind === 'threshold' ? one.percent : []));
    return { changes: { ...fresh, '--threshold': largest(percents) }, isThreshold: true };
  }
  // A fixed count of trials overrules any budget. Dropping the flag could bring back a config file's.
  const hasFixedTrials = settings?.trials !== undefined;
  // For so many, a larger budget for each would take hours.
  const total = hasFixedTrials || budget ? undefined : scarceTotalSeconds(typed, settings);
  if (total && open.length >= TRIAGE.minComparisons)
    return { changes: { ...fresh, '--total-budget': Math.ceil(3 * total) }, isThreshold: false };
  const time = hasFixedTrials
    ? { '--trials': largest(longer.map(({ trials }) => trials)) }
    : { '--budget': largest(longer.map((one) => one.budgetSeconds)) };
  return { changes: { ...fresh, ...time }, isThreshold: false };
}

/** A check's total budget, if that and not each comparison's own was what ran out. */
function scarceTotalSeconds(
  typed: Command,
  settings: StoredResult['settings'],
): number | undefined {
  // Each comparison of time has one more for each metric.
  const count = (settings?.comparisons ?? 0) / (1 + Object.keys(settings?.metrics ?? {}).length);
  const { leastNs, eachNs } = TRIAGE.budget;
  const total =
    Number(optionOf(typed, '--total-budget')) || Math.max(leastNs, eachNs * count) / 1e9;
  return typed.verb === 'check' && total < count * 2 * DEFAULTS.budgetPerVariant
    ? total
    : undefined;
}

/** If all that is open lies in one case, leaves out the other cases and the settled variants. */
function narrowed(typed: Command, open: OpenComparison[], cases: StoredCase[]): Command {
  const { of } = open[0] as OpenComparison;
  if (open.some((one) => one.of !== of)) return typed;
  const [name, ...others] = new Set(open.flatMap(({ names }) => names));
  const isWholeCase = others.length > 0 || (!of.check && of.variants.length === 2);
  const needsSuite = lacksSuite(typed);
  if (cases.length === 1 && (isWholeCase || of.check) && !needsSuite) return typed;

  // A filter matches any part of a name, so without the space `size=10` would take `size=100` too.
  const filter = `${caseLabel(of)} ${others.length > 0 ? '' : name}`;
  const located = needsSuite ? naming(typed, of) : typed;
  return withOptions(located, { '--shard': undefined, '--filter': filter });
}

/** The tour gives some parameters values that are not their suite's defaults. */
function naming(typed: Command, { file, params }: StoredCase): Command {
  const { verb, options } = withOptions(typed, { '--param': undefined });
  const values = Object.entries(params).map(
    ([name, value]): Option => ['--param', `${name}=${value}`],
  );
  return { verb, suites: file ? [file] : [], options: [...options, ...values] };
}
