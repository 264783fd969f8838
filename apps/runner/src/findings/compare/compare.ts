import { machineLabel, machineOf } from '../../model/machine.js';
import { isUnreliable } from '../../model/reliability.js';
import type { Ratio, Verdict } from '../../model/result.js';
import type { StoredResult } from '../../model/stored-result.js';
import { judge } from '../../stats/ratio.js';
import { type Entry, entriesOf, entryKey } from '../series-names.js';
import { hasFailed } from '../subjects.js';
import { type ComparedMetric, compareUnpaired, sharedMetrics } from './metrics.js';
import { unpairedRatio } from './unpaired.js';

/** All in percent. */
export interface Criteria {
  drift: number;
  threshold: number;
  confidence: number;
}

export interface Compared {
  entry: Entry;
  oldNs: number;
  newNs: number;
  /** Absent where a warning makes either time doubtful. */
  ratio?: Ratio;
  verdict: Verdict;
}

export interface Comparison {
  compared: Compared[];
  /** Those of `--metrics` that both results have. */
  metrics: ComparedMetric[];
  added: Entry[];
  removed: Entry[];
  /** In both results, but without a time in one of them. */
  unmeasured: [old: Entry, now: Entry][];
  /** Failed in the new result, and not in the old. */
  broken: Entry[];
  /** The old and the new machine of the first case for which they differ. */
  machines?: [string, string];
}

export function compareResults(
  old: StoredResult,
  now: StoredResult,
  criteria: Criteria,
): Comparison {
  const [oldEntries = [], newEntries = []] = entriesOf([old, now]);
  const before = new Map(oldEntries.map((entry) => [entryKey(entry), entry]));
  const after = new Set(newEntries.map(entryKey));
  const pairs = newEntries.flatMap((entry): [Entry, Entry][] => {
    const earlier = before.get(entryKey(entry));
    return earlier ? [[earlier, entry]] : [];
  });
  const timed = pairs.flatMap(([{ variant: was }, entry]) =>
    was.status === 'ok' && entry.variant.status === 'ok' ? [{ entry, was, is: entry.variant }] : [],
  );
  const metrics = timed.flatMap(sharedMetrics);
  const alpha = (1 - criteria.confidence / 100) / (timed.length + metrics.length);
  return {
    metrics: metrics.map((one) => compareUnpaired(one, now, criteria.drift / 100, alpha)),
    compared: timed.map(({ entry, was, is }): Compared => {
      const times = { entry, oldNs: was.nsPerCall, newNs: is.nsPerCall };
      if (isUnreliable(was) || isUnreliable(is)) return { ...times, verdict: 'inconclusive' };
      const ratio = unpairedRatio(is, was, criteria.drift / 100, alpha);
      return { ...times, ratio, verdict: judge(ratio, criteria.threshold / 100) };
    }),
    added: newEntries.filter((entry) => !before.has(entryKey(entry))),
    removed: oldEntries.filter((entry) => !after.has(entryKey(entry))),
    unmeasured: pairs.filter((pair) => pair.some(({ variant }) => variant.status !== 'ok')),
    broken: newEntries.filter(
      (entry) => hasFailed(entry) && !hasFailed(before.get(entryKey(entry))),
    ),
    machines: pairs
      .map(([was, is]): [string, string] => [
        machineLabel(machineOf(was.measured, old)),
        machineLabel(machineOf(is.measured, now)),
      ])
      .find(([was, is]) => was !== is),
  };
}
