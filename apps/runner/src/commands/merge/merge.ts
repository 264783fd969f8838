import { groupBy } from '../../model/group-by.js';
import { machineLabel, machineOf } from '../../model/machine.js';
import type { Result, Shard } from '../../model/result.js';
import type { StoredCase, StoredResult } from '../../model/stored-result.js';
import { UsageError } from '../../model/usage-error.js';
import { summarise } from '../../pipeline/record/record.js';

type Described = StoredResult &
  Pick<Result, 'startedAt' | 'seed' | 'machine' | 'versions' | 'settings'>;

interface Part {
  path: string;
  result: Described;
  shard: Shard;
}

const MAX_LISTED = 20;

// The seed is not among them: unless it is given, each shard draws its own.
const SHARED: Record<string, (part: Part) => unknown> = {
  'the number of shards': ({ shard }) => shard.count,
  'the commit': ({ result }) => result.commit?.sha,
  'the base': ({ result }) => result.base?.sha,
  'the digest of their cases and variants': ({ shard }) => shard.plan,
  '--threshold': ({ result }) => result.settings.thresholdPercent,
  '--confidence': ({ result }) => result.settings.confidencePercent,
  '--trials': ({ result }) => result.settings.trials,
  '--wasm-tier': ({ result }) => result.settings.wasmTier,
  '--metrics, or their thresholds and floors': ({ result: { settings } }) =>
    settings.metrics && JSON.stringify(settings.metrics),
  "twinbench's version": ({ result }) => result.versions.twinbench,
  // A pool of runners gets a patch release a few machines at a time.
  "Node's major version": ({ result }) => result.versions.node.split('.')[0],
};

/** Joins the shards of one run. `gaps` says why the result is incomplete, if that is allowed. */
export function mergeShards(
  inputs: { path: string; result: StoredResult }[],
  allowIncomplete = false,
): { result: StoredResult; gaps: string[] } {
  const parts = inputs.map(toPart).sort((a, b) => a.shard.index - b.shard.index);
  refuseDifferentRuns(parts);
  const repeats = groupBy(parts, ({ shard }) => shard.index)
    .filter((group) => group.length > 1)
    .map((group) => {
      const paths = group.map(({ path }) => path).join(' and ');
      return `Shard ${shardLabel(group[0].shard)} is repeated, in ${paths}. Give it once.`;
    });
  const gaps = findGaps(parts);
  if (repeats.length > 0 || (gaps.length > 0 && !allowIncomplete)) {
    const wayOut = 'Run those shards again, or add --allow-incomplete to merge what there is.';
    throw new UsageError([...repeats, ...gaps, ...(gaps.length > 0 ? [wayOut] : [])].join('\n'));
  }
  return { result: join(parts, gaps.length === 0), gaps };
}

function shardLabel({ index, count }: Pick<Shard, 'index' | 'count'>): string {
  return `${index}/${count}`;
}

function toPart({ path, result }: { path: string; result: StoredResult }): Part {
  const { shard } = result;
  const { startedAt, seed, machine, versions, settings } = result;
  const isDescribed = [startedAt, seed, machine, versions, settings].every(
    (one) => one !== undefined,
  );
  if (shard && shard.index <= shard.count && isDescribed)
    return { path, result: result as Described, shard };
  const what = result.shards ? 'has been merged already' : 'is not a shard';
  throw new UsageError(`${path} ${what}. Give only results that were measured with --shard I/N.`);
}

function refuseDifferentRuns(parts: Part[]): void {
  const first = parts[0] as Part;
  for (const [what, pick] of Object.entries(SHARED)) {
    const other = parts.find((part) => pick(part) !== pick(first));
    if (!other) continue;
    throw new UsageError(
      `${first.path} and ${other.path} are shards of different runs. They differ in ${what}: ` +
        `${pick(first) ?? 'none'} and ${pick(other) ?? 'none'}.\n` +
        'Give every shard the same commit, suites and options, but for --shard.',
    );
  }
}

function findGaps(parts: Part[]): string[] {
  const { count } = (parts[0] as Part).shard;
  const present = new Set(parts.map(({ shard }) => shard.index));
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MAX_LISTED; index++)
    if (!present.has(index)) missing.push(`Shard ${shardLabel({ index, count })} is missing.`);
  const unlisted = count - present.size - missing.length;
  return [
    ...missing,
    ...(unlisted > 0 ? [`So are ${unlisted} more.`] : []),
    ...parts
      .filter(({ result }) => !result.complete)
      .map(({ path, shard }) => `Shard ${shardLabel(shard)} is incomplete: ${path} stopped early.`),
  ];
}

function join(parts: Part[], complete: boolean): StoredResult {
  const results = parts.map(({ result }) => result);
  const { shard: _, ...first } = results[0] as Described;
  // Cases were dealt out round-robin, so taking them back that way restores their order.
  const cases = parts
    .flatMap(({ result, shard }) =>
      // In a check, a case has an entry for each variant.
      groupBy(result.cases, ({ file, suite, params }) => [file, suite, params]).flatMap(
        (dealt, position) =>
          dealt.map((measured) => ({ position, measured: { ...measured, shard: shard.index } })),
      ),
    )
    .sort((a, b) => a.position - b.position)
    .map(({ measured }) => measured);
  const merged: Described = {
    ...first,
    complete,
    startedAt: results.map(({ startedAt }) => startedAt).sort()[0] as string,
    commit: results.find(({ commit }) => commit?.dirty)?.commit ?? first.commit,
    command: first.command?.filter(
      (word, at, all) => !/^--shard(=|$)/.test(word) && all[at - 1] !== '--shard',
    ),
    clock: results.find(({ clock }) => clock)?.clock,
    shards: parts.map(({ shard, result: { startedAt, seed, machine, clock, versions } }) => ({
      ...shard,
      ...{ startedAt, seed, machine, clock, versions },
    })),
    cases,
  };
  const { backends, growth } = summarise(merged);
  // Ratios are paired within a case, but a curve through times from unlike machines means nothing.
  const machinesOf = (suite: StoredCase[]): Set<string> =>
    new Set(suite.map((measured) => machineLabel(machineOf(measured, merged))));
  const mixed = groupBy(cases, ({ suite }) => suite)
    .filter((suite) => machinesOf(suite).size > 1)
    .map(([{ suite }]) => suite);
  return { ...merged, backends, growth: growth.filter(({ suite }) => !mixed.includes(suite)) };
}
