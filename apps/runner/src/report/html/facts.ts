import type { Machine } from '@twinbench/host';
import { formatDuration } from '@twinbench/timer';
import { groupBy } from '../../model/group-by.js';
import { UNKNOWN } from '../../model/machine.js';
import { counted } from '../../model/plural.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { Fact } from './page-data.js';
import { dateWords } from './phrases.js';

/** The machine, versions and flags: all that someone needs to judge or repeat a run. */
export function factsOf(result: StoredResult): Fact[] {
  const { machine, versions, settings, clock, commit, base } = result;
  const facts: [string, string | undefined][] = [
    ['Started', dateWords(result.startedAt)],
    ['Commit', commit && commit.sha + (commit.dirty ? ', with uncommitted changes' : '')],
    ['Base', base && `${base.ref}, ${base.kind ? 'with digest' : 'at'} ${base.sha}`],
    ['Machine', machine && machineWords(machine)],
    ['System', machine && systemWords(machine)],
    [
      'Clock',
      clock && `${clock.source}, with a resolution of ${formatDuration(clock.resolutionNs)}`,
    ],
    [
      'Versions',
      versions && `twinbench ${versions.twinbench}, Node ${versions.node}, V8 ${versions.v8}`,
    ],
    ['Threshold', settings && `${settings.thresholdPercent}%`],
    [
      'Confidence',
      settings &&
        `${settings.confidencePercent}%, shared by ${counted(settings.comparisons, 'comparison')}`,
    ],
    ['Trials', settings && `${settings.trials ?? 'Until settled or out of budget'}`],
    ['Seed', result.seed?.toString()],
    ['WASM tier', settings?.wasmTier],
    ['Node flags', settings?.nodeOptions.join(' ')],
    ...compilerFacts(result),
    ['Shard', result.shard && `${result.shard.index} of ${result.shard.count}`],
    ...(result.shards ?? []).map(
      (one): Fact => [
        `Shard ${one.index} of ${one.count}`,
        `${one.machine.cpu}; Node ${one.versions.node}; seed ${one.seed}`,
      ],
    ),
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact[1]));
}

/** Another tool's file gives only some of these. */
function machineWords({ cpu, cpus, memoryBytes }: Machine): string {
  const memory = memoryBytes && `${(memoryBytes / 2 ** 30).toFixed(1)} GiB of memory`;
  return [cpu, cpus && counted(cpus, 'CPU'), memory].filter(Boolean).join('; ');
}

function systemWords({ platform, kernel, arch }: Machine): string {
  return `${kernel === UNKNOWN ? platform : `${platform} ${kernel}`}, ${arch}`;
}

function compilerFacts({ cases }: StoredResult): Fact[] {
  const uses = cases.flatMap(({ suite, variants }) =>
    variants.flatMap((one) =>
      one.status === 'ok' && one.toolchain
        ? [{ suite, backend: one.backend, ...one.toolchain }]
        : [],
    ),
  );
  return groupBy(uses, ({ backend, compiler, flags }) => [backend, compiler, flags]).map(
    (group) => {
      const [{ backend, compiler, flags }] = group;
      const suites = [...new Set(group.map(({ suite }) => suite))].join(', ');
      return [
        backend ? `Compiler, ${backend}` : 'Compiler',
        [`${compiler}, for ${suites}`, flags.join(' ')].join('\n').trim(),
      ];
    },
  );
}
