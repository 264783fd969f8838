import { createHash } from 'node:crypto';
import { type Entry, entriesOf } from '../../findings/series-names.js';
import { groupBy } from '../../model/group-by.js';
import {
  HISTORY_FORMAT,
  type HistoryRecord,
  type MetricCell,
  type Paired,
  type Table,
} from '../../model/history.js';
import { machineLabel, NO_MACHINE, UNKNOWN } from '../../model/machine.js';
import { byMetric, MEMORY_CALLS } from '../../model/metrics.js';
import { counted } from '../../model/plural.js';
import { isUnreliable, UNBOUNDED } from '../../model/reliability.js';
import type { StoredResult } from '../../model/stored-result.js';
import { criticalT } from '../../stats/ratio.js';

/** A record for each shard that has a time in it, so that a record has one machine. */
export function recordsOf(result: StoredResult, addedAt: Date): HistoryRecord[] {
  const { wasmTier = 'turbofan' } = result.settings ?? {};
  const suffix = wasmTier !== 'turbofan' ? ` --wasm-tier ${wasmTier}` : '';
  const entries = (entriesOf([result])[0] ?? [])
    .filter(({ variant }) => variant.status === 'ok')
    .map((entry) => ({ ...entry, name: entry.name + suffix }));
  return groupBy(entries, ({ measured }) => measured.shard).map((group) => {
    const {
      startedAt = '',
      seed = 0,
      machine = NO_MACHINE,
      versions,
    } = result.shards?.find(({ index }) => index === group[0].measured.shard) ?? result;
    const commit = result.commit && { sha: result.commit.sha, dirty: result.commit.dirty };
    const base = result.base && baseId(result.base);
    const nsPerCall = tabulate(group, ({ variant }) =>
      variant.status === 'ok' ? rounded(variant.nsPerCall) : undefined,
    );
    const paired = base === undefined ? undefined : tabulate(group, pairedOf);
    const cells = group.flatMap(metricCells);
    const metrics = cells.length > 0 ? cells : undefined;
    // Of the content and not the bytes, so that a file that was saved again has the same id.
    const content = [startedAt, seed, commit, base, machineLabel(machine), nsPerCall, paired];
    return {
      history: HISTORY_FORMAT,
      id: createHash('sha256')
        .update(JSON.stringify(metrics ? [...content, metrics] : content))
        .digest('hex')
        .slice(0, 24),
      startedAt: startedAt && new Date(startedAt).toISOString(),
      addedAt: addedAt.toISOString(),
      commit,
      base,
      node: versions?.node ?? UNKNOWN,
      machine,
      ...(metrics && { metrics }),
      nsPerCall,
      paired,
    };
  });
}

/** Only a commit may pass for one. A folder's name says nothing of what it held. */
function baseId({ ref, sha, kind }: NonNullable<StoredResult['base']>): string {
  if (kind === undefined) return sha;
  return kind === 'npm' ? ref : `folder:${sha.slice(0, 12)}`;
}

function metricCells({ name, variant }: Entry): MetricCell[] {
  if (variant.status !== 'ok') return [];
  return byMetric(variant.metrics).map(([metric, { value, unit, calls = MEMORY_CALLS }]) => [
    // A peak over fewer calls is another quantity.
    calls === MEMORY_CALLS ? name : `${name} (${counted(calls, 'call')})`,
    variant.name,
    metric,
    rounded(value),
    unit,
  ]);
}

function rounded(value: number): number {
  return Number(value.toPrecision(7));
}

function tabulate<Value>(
  entries: Entry[],
  pick: (entry: Entry) => Value | undefined,
): Table<Value> {
  return Object.fromEntries(
    groupBy(entries, ({ name }) => name).map((group) => [
      group[0].name,
      Object.fromEntries(
        group.flatMap((entry) => {
          const value = pick(entry);
          return value === undefined ? [] : [[entry.variant.name, value]];
        }),
      ),
    ]),
  );
}

/** The error is read off the interval, so that it includes all that the check allowed for. */
function pairedOf({ variant, measured }: Entry): Paired | undefined {
  if (!measured.check || variant.status !== 'ok' || measured.variants.some(isUnreliable))
    return undefined;
  if (!variant.ratio || variant.ratio.estimate === 0) return undefined;
  const { estimate, low, high } = variant.ratio;
  const trials = variant.trials.length;
  if (trials < 2 || low <= 1 / UNBOUNDED || high >= UNBOUNDED || high < low)
    return [rounded(estimate), null, trials];
  const error = Math.log(high / low) / 2 / criticalT(measured.alpha ?? 0.05, trials - 1);
  return [rounded(estimate), Number(error.toPrecision(4)), trials];
}
