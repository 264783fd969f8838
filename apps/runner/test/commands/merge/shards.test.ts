import { expect, test } from 'vitest';
import { recordsOf } from '../../../dist/commands/history/record.js';
import { mergeShards } from '../../../dist/commands/merge/merge.js';
import { countComparisons } from '../../../dist/model/plan.js';
import { resolveSettings } from '../../../dist/model/settings.js';
import { shardPlan } from '../../../dist/pipeline/plan/shard.js';
import { summarise } from '../../../dist/pipeline/record/record.js';
import { faultsOf } from '../../model/published-schema.ts';
import { onMachine, resultOf, timed } from '../../samples/stored.ts';
import { caseOf } from '../../samples/variants.ts';
import { project, SPIN } from '../project.ts';

const SIZES = [10, 100, 1_000, 10_000, 100_000];
const CASES = SIZES.map((size) => {
  const twin = (backend, ns) => timed(backend, [ns, 1.01 * ns, 0.99 * ns], { backend });
  return caseOf([twin('native', size), twin('wasm', 2 * size)], { size });
});

function shard(index, more = {}) {
  const { cases, shard } = shardPlan({ cases: CASES, broken: [] }, { index, count: 3 });
  return { path: `${index}.json`, result: resultOf(cases, { shard, seed: index, ...more }) };
}

test.each([1, 2, 3, 9])('%d shards hold each case and broken file once, and whole', (count) => {
  const plan = { cases: CASES, broken: ['a.bench.ts'] };
  const shards = Array.from({ length: count }, (_, at) =>
    shardPlan(plan, { index: at + 1, count }),
  );
  const dealt = shards.flatMap(({ cases }) => cases);
  expect(dealt.sort((a, b) => a.params.size - b.params.size)).toEqual(CASES);
  expect(shards.flatMap(({ broken }) => broken)).toEqual(plan.broken);
  // One for each case, and one for their twins together.
  expect(shards.map(countComparisons)).toEqual(Array(count).fill(6));
});

test.each(['0/2', '3/2', '1', '1/0', '1.5/2', 'a/b', '1/2/3', 2])('%j is no shard', (value) => {
  expect(() => resolveSettings({ shard: value })).toThrow(/must be I\/N/);
});

test('merged shards have the order and the summaries of the whole run', () => {
  const { result } = mergeShards([shard(3), shard(1), shard(2)]);
  expect(result.cases.map(({ shard: _, ...measured }) => measured)).toEqual(CASES);
  expect(result).toMatchObject({ complete: true, ...summarise(resultOf(CASES)) });
  expect([result.backends[0].cases, result.growth[0].order]).toEqual([5, 'O(n)']);
  expect(result).not.toHaveProperty('shard');
});

test("each case keeps its shard's machine, and no curve is fitted across machines", () => {
  const parts = [shard(1), shard(2, onMachine({ cpu: 'Other' })), shard(3)];
  const { result } = mergeShards(parts);
  expect(result.shards.map(({ machine }) => machine.cpu)).toEqual([
    'AMD EPYC',
    'Other',
    'AMD EPYC',
  ]);
  expect([result.backends.length, result.growth]).toEqual([1, []]);
  const records = (one) => recordsOf(one, new Date(0));
  expect(records(result)).toEqual(parts.flatMap((part) => records(part.result)));
});

test('missing, repeated and stopped shards are all named', () => {
  expect(() => mergeShards([shard(1), shard(1), shard(3, { complete: false })])).toThrow(
    /1\/3 is repeated, in 1.json and 1.json.*2\/3 is missing.*3\/3 is incomplete/s,
  );
  expect(mergeShards([shard(1), shard(3)], true)).toMatchObject({
    result: { complete: false },
    gaps: ['Shard 2/3 is missing.'],
  });
  expect(() => mergeShards([shard(1), shard(1)], true)).toThrow(/repeated/);
});

test.each([
  ['the commit', { commit: { sha: 'other', dirty: false } }],
  ['the base', { base: { ref: 'main', sha: 'other' } }],
  ['--threshold', { settings: { ...resultOf([]).settings, thresholdPercent: 9 } }],
  ['the number of shards', { shard: { ...shard(2).result.shard, count: 2 } }],
  [
    'cases',
    { shard: shardPlan({ cases: CASES.slice(1), broken: [] }, { index: 2, count: 3 }).shard },
  ],
])('shards that differ in %s are refused', (what, change) => {
  expect(() => mergeShards([shard(1), shard(2, change), shard(3)], true)).toThrow(
    new RegExp(`different runs.*${what}`),
  );
});

test('real shards, one of them empty, merge into a valid result', () => {
  const { twinbench, read } = project({
    'a.bench.mjs': `${SPIN}
      const variant = ({ steps }) => () => spin(steps);
      export default { name: 's', params: { steps: [50, 99] }, verify: false, variants: { a: variant, b: variant } };`,
    '3.json': 'an older file',
  });
  const names = ['1.json', '2.json', '3.json'];
  for (const [at, name] of names.entries()) {
    const flags = ['--trials', '1', '--budget', '0.2', '--shard', `${at + 1}/3`, '--json', name];
    expect(twinbench(['run', '.', ...flags]).status).toBe(0);
  }
  expect(twinbench(['merge', '1.json', '3.json', '--json', 'all.json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Shard 2/3 is missing'),
  });
  expect(twinbench(['merge', ...names, '--json', 'all.json']).status).toBe(0);
  const merged = JSON.parse(read('all.json'));
  expect(merged.cases.map(({ params, alpha }) => [params.steps, alpha])).toEqual([
    [50, expect.closeTo(0.005, 9)],
    [99, expect.closeTo(0.005, 9)],
  ]);
  for (const name of [...names, 'all.json'])
    expect(faultsOf(JSON.parse(read(name)), { exact: true })).toEqual([]);
});
