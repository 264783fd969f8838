import { expect, test } from 'vitest';
import { temporaryKernel } from '../../../../packages/build/test/temporary-kernel.js';
import { backendRows } from '../../dist/findings/backend-rows.js';
import { twinsOf } from '../../dist/findings/twins.js';
import { countComparisons } from '../../dist/model/plan.js';
import { resolveSettings } from '../../dist/model/settings.js';
import { planRun } from '../../dist/pipeline/plan/plan.js';
import { compareBackends } from '../../dist/pipeline/record/backends.js';
import { noise } from '../method/noise.js';
import { measureScripted, US } from '../method/scripted-worker.js';
import { caseOf, measured } from '../samples/variants.js';

const ASSEMBLYSCRIPT = { compiler: 'AssemblyScript 0.28', flags: [] };
const about = (estimate) => ({ estimate: expect.closeTo(estimate, 2) });
const compare = (...cases) => compareBackends(cases, 0.02, 0.01);
const twins = (algorithm, wasmNs, toolchain = ASSEMBLYSCRIPT) => [
  measured(`wasm/${algorithm}`, wasmNs, { backend: 'wasm', algorithm, toolchain }),
  measured(`native/${algorithm}`, 10, { backend: 'native', algorithm }),
];
const clang = (algorithm, ns, more) =>
  measured(`wasm-clang/${algorithm}`, ns, { backend: 'wasm', ...more });

test('a case splits its one pair of twins in two, and a summary of it repeats those intervals', async () => {
  const variant = (us, backend) => ({ cost: () => us * US, is: { backend } });
  const { result } = await measureScripted({
    wasm: variant(300, 'wasm'),
    native: variant(100, 'native'),
    'wasm-clang': variant(200, 'wasm'),
  });
  const split = { target: { ratio: about(2) }, compiler: { ratio: about(1.5) } };
  expect(result.twins).toMatchObject([{ wasm: 'wasm', native: 'native', ratio: about(3), split }]);
  const { target, compiler } = result.twins[0].split;
  expect(compare(result)).toMatchObject([{ split: { target, compiler } }]);
  expect(twinsOf(result).map(({ label, repeats }) => [label, repeats])).toEqual([
    ['wasm ÷ native', 'native'],
    ['wasm-clang ÷ native', undefined],
    ['wasm ÷ wasm-clang', 'wasm-clang'],
  ]);
});

test('the summary gains two factors a row, and is otherwise as it is without clang', () => {
  const plain = [...twins('a', 20), ...twins('b', 80)];
  const entries = compare(caseOf([...plain, clang('a', 10), clang('b', 20)]));
  expect(entries.map(({ split, ...rest }) => rest)).toEqual(compare(caseOf(plain)));
  expect(backendRows(entries)).toMatchObject([
    { algorithm: undefined, ratio: about(4) },
    { algorithm: 'WASM itself', ratio: about(Math.SQRT2) },
    { algorithm: 'AssemblyScript', ratio: about(2 * Math.SQRT2) },
    { algorithm: 'a', ratio: about(2) },
    { algorithm: '· WASM itself', ratio: about(1) },
    { algorithm: '· AssemblyScript', ratio: about(2) },
    { algorithm: 'b', ratio: about(8) },
    { algorithm: '· WASM itself', ratio: about(2) },
    { algorithm: '· AssemblyScript', ratio: about(4) },
  ]);
});

test('AssemblyScript is not named for the work of another compiler', () => {
  const variants = [...twins('a', 20, { compiler: 'rustc', flags: [] }), clang('a', 10)];
  expect(backendRows(compare(caseOf(variants))).at(-1).algorithm).toBe('its compiler');
});

test.each([
  ['gave a wrong output', clang('a', 10, { status: 'mismatch', trials: undefined })],
  ['is of another algorithm', clang('b', 10)],
  ['is a twin itself', clang('a', 10, { algorithm: 'a' })],
])('a variant that %s splits nothing', (_, variant) => {
  const entries = compare(caseOf([...twins('a', 20), variant]));
  expect(entries.map(({ split }) => split)).toEqual([undefined, undefined]);
});

test("the factors' intervals share the run's chance of error", () => {
  const variants = [{ name: 'js' }, ...twins('a', 20), clang('a', 10)];
  const cases = [1, 2].map((n) => ({ suite: 's', params: { n }, baseline: 'js', variants }));
  // In each case three against the baseline and three among themselves; then three means.
  expect(countComparisons({ cases })).toBe(2 * (3 + 3) + 3);
});

test('a built-in that was built without clang leaves those variants out, and says why', () => {
  const { dir } = temporaryKernel({ 'wasm/clang/build.json': '{ "skipped": "get clang" }' });
  const variants = [...twins('a', 20), clang('a', 10)];
  const suites = [{ name: 's', params: {}, fullParams: {}, baseline: 'wasm/a', variants }];
  const plan = (label, options = {}) =>
    planRun([{ file: { path: `${dir}/suite.js`, label }, suites }], resolveSettings(options));

  expect(plan('memset')).toMatchObject({
    cases: [{ variants: [{ name: 'wasm/a' }, { name: 'native/a' }] }],
    leftOut: 'The wasm-clang variants are left out: get clang.',
  });
  expect(() => plan('memset', { filter: 'wasm-clang' })).toThrow('get clang');
  expect(plan('mine.bench.js').cases[0].variants).toHaveLength(3);
});

test("clang's variant goes on until the factors are clear, though it is far from the baseline", async () => {
  const luck = noise(1).perTrial(0.012);
  const { result } = await measureScripted({
    js: { cost: () => 900 * US },
    wasm: { cost: () => 300 * US, is: { backend: 'wasm' } },
    native: { cost: () => 100 * US, is: { backend: 'native' } },
    'wasm-clang': { cost: ({ trial }) => 100 * US * luck(trial), is: { backend: 'wasm' } },
  });
  expect(result.twins[0].split.target.verdict).toBe('same');
});
