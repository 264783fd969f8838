import { readdirSync } from 'node:fs';
import { run, UsageError } from 'twinbench';
import { expect, test } from 'vitest';
import { estimateLogRatio, toRatio } from '../../../dist/stats/ratio.js';
import { ONE_SUITE, project, SPIN } from '../project.js';

test('a run is saved under .twinbench/ and to --json, with enough to redo its statistics', () => {
  const user = project({
    'a.bench.mjs': `${SPIN} export default { name: 's', verify: false,
      variants: { a: () => () => spin(100), b: () => () => spin(300) } };`,
  });
  const { result, variants, stdout, status } = user.measure(['.', '--trials', '2', '--seed', '9']);
  expect(status).toBe(0);
  expect(stdout).not.toContain('\x1b');
  const saved = readdirSync(user.path('.twinbench/runs')).filter((name) => name.endsWith('.json'));
  expect(saved.map((name) => user.read(`.twinbench/runs/${name}`))).toEqual([
    user.read('out.json'),
  ]);
  expect(result).toMatchObject({
    format: 1,
    complete: true,
    seed: 9,
    machine: { arch: process.arch },
    versions: { node: process.versions.node, v8: process.versions.v8 },
    cases: [{ suite: 's', params: {}, baseline: 'a' }],
  });
  const estimate = estimateLogRatio([[variants.b.trials, variants.a.trials]]);
  expect(variants.b.ratio).toEqual(toRatio(estimate, result.cases[0].alpha));
  expect(variants.a.ratio).toBeUndefined();
});

test('run() returns the result, reports as it goes, and saves each finished case', async () => {
  const user = project({
    'a.bench.mjs': `export default { ...${ONE_SUITE}, params: { n: [1] } };`,
  });
  const finished = [];
  let midway: unknown;
  const result = await run(user.dir, {
    lock: false,
    trials: 1,
    budget: 0.5,
    params: { n: [5, 6] },
    json: user.path('new/out.json'),
    onCase: ({ params }) => finished.push(params.n),
    onProgress({ casesDone }) {
      if (casesDone === 1) midway = JSON.parse(user.read('new/out.json'));
    },
  });
  expect(finished).toEqual([5, 6]);
  expect(midway).toMatchObject({ complete: false, cases: [{ params: { n: 5 } }] });
  expect(result.cases.map(({ variants }) => variants[0].status)).toEqual(['ok', 'ok']);
  expect(JSON.parse(user.read('new/out.json'))).toEqual(result);
});

test.each([
  [['missing.bench.ts'], 'missing.bench.ts'],
  [[{ trails: 3 }], '`trails`'],
  [['memset', { trials: '3' }], '`trials`'],
])('run(...%j) rejects with a UsageError', async (args, cause) => {
  // The filter matches nothing, so that options which are wrongly accepted start no long run.
  const error = await run(args[0], { filter: 'no such case', ...args[1] }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(cause);
});
