import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { buildNative, buildWasm } from '@twinbench/build';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { projectFiles } from '../../../../../benchmarks/profiles/project.mjs';
import { project } from '../project.ts';

const QUICK = ['--profile', '--trials', '1', '--budget', '1', '--json', 'r.json'];

function profiled(user, file, more = []) {
  const { status, stdout, stderr } = user.twinbench(['run', file, ...QUICK, ...more]);
  expect(status, stdout + stderr).toBe(0);
  const variants = JSON.parse(user.read('r.json')).cases.flatMap((one) => one.variants);
  return { variants, stdout };
}

test.runIf(process.platform === 'linux')(
  'the function with most of the work comes first in JavaScript, WASM and C++',
  async () => {
    const user = project(projectFiles({ slowed: 'validate', added: 2 }));
    await buildWasm(user.path('.'));
    expect((await buildNative(user.path('.'))).status).not.toBe('skipped');
    const { variants, stdout } = profiled(user, 'steps.bench.mjs');
    expect(variants.map(({ profile }) => profile.functions[0])).toMatchObject([
      { name: 'validate', kind: 'js', file: 'steps.ts', line: 5 },
      { name: expect.stringMatching(/\bvalidate$/), kind: 'wasm', kernel: true },
      { name: 'steps::validate', kind: 'native', file: 'addon.node', kernel: true },
    ]);
    expect(stdout).toContain('validate, steps.ts:5');
    for (const { nsPerCall, profile } of variants) {
      const totalNs = profile.functions.reduce((total, one) => total + one.selfNsPerCall, 0);
      expect(totalNs / nsPerCall).toBeCloseTo(1, 6);
      const { nodes, samples, timeDeltas } = JSON.parse(user.read(`r.profiles/${profile.file}`));
      expect([samples.length, timeDeltas.length]).toEqual([profile.samples, profile.samples]);
      expect(nodes.filter(({ callFrame }) => /runner|loops/.test(callFrame.url))).toEqual([]);
    }
  },
  120_000,
);

const LIBRARY = `// A comment, which the build drops.

function churn(steps) {
  let x = 1;
  for (let i = 0; i < steps; i++) x = Math.imul(x, 1664525) ^ (x >>> 7) ^ i;
  return x;
}
export const work = (steps) => churn(steps) + churn(steps + 1) + churn.length;
`;
// (func (export "spin") (param i32) (result i32): counts its argument down.
const NAMELESS = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 127, 1, 127, 3, 2, 1, 0, 7, 8, 1, 4, 115, 112, 105,
  110, 0, 0, 10, 18, 1, 16, 0, 3, 64, 32, 0, 65, 1, 107, 34, 0, 13, 0, 11, 65, 7, 11,
];

test('a minified build, a reset, a deoptimising loop and nameless WASM are each told for what they are', () => {
  const built = transformSync(LIBRARY, {
    minify: true,
    format: 'esm',
    sourcemap: true,
    sourcefile: '../src/lib.js',
  });
  const user = project({
    'dist/lib.mjs': `${built.code}//# sourceMappingURL=lib.mjs.map`,
    'dist/lib.mjs.map': built.map,
    'r.profiles/mine.txt': 'kept',
    'r.profiles/old-0123abcd.cpuprofile': '{}',
    'a.bench.mjs': `import { work } from './dist/lib.mjs';
const { instance } = await WebAssembly.instantiate(Uint8Array.from(${JSON.stringify(NAMELESS)}));
function prepare() { let x = 1; for (let i = 0; i < 9e4; i++) x = Math.imul(x, 69069) ^ i; globalThis.kept = x; }
let shapes = 0;
function fickle() {
  const sum = new Function('o', 'let s = ' + shapes++ + '; for (let i = 0; i < 300; i++) s += o.x; return s');
  for (let i = 0; i < 3000; i++) sum({ x: 1 });
  return sum({ y: 1, x: 0.5 });
}
export default { name: 'a', verify: false, variants: {
  minified: () => ({ run: () => work(1e4), beforeEach: async () => { await 0; prepare(); } }),
  nameless: () => () => instance.exports.spin(3e4),
  fickle: () => fickle,
} };`,
  });
  const { variants, stdout } = profiled(user, 'a.bench.mjs');
  const [minified, nameless, fickle] = variants.map(({ profile }) => profile);
  expect(minified.functions[0]).toMatchObject({ name: 'churn', file: 'src/lib.js', line: 3 });
  const resetNs = minified.functions.find(({ name }) => name === 'prepare')?.selfNsPerCall ?? 0;
  expect(resetNs).toBeLessThan(0.1 * variants[0].nsPerCall);
  expect(nameless.notes.join()).toContain('--profiling-funcs');
  expect(fickle.deoptimisations).toContainEqual(expect.objectContaining({ reason: 'wrong map' }));
  expect(stdout).toMatch(/was deoptimised \d+ times/);
  expect(readdirSync(user.path('r.profiles')).sort()).toEqual(
    [...variants.map(({ profile }) => profile.file), 'mine.txt'].sort(),
  );

  const hasFlames = (file) =>
    user.twinbench(['report', file, '--format', 'html']).stdout.includes('"flame":');
  cpSync(user.path('r.json'), user.path('moved.json'));
  expect([hasFlames('r.json'), hasFlames('moved.json')]).toEqual([true, false]);
  for (const { profile } of variants)
    writeFileSync(user.path(`r.profiles/${profile.file}`), '{"nodes":[]}');
  expect(user.twinbench(['report', 'r.json', '--format', 'html']).status).toBe(0);
}, 120_000);

test('a variant that fails only while it is sampled keeps its time', () => {
  const user = project({
    'a.bench.mjs': `export default { name: 'a', variants: { a() {
      if (process.execArgv.some((flag) => flag.includes('inlined-bytecode'))) throw new Error('shy');
      return () => JSON.parse('[1, 2, 3]');
    } } };`,
  });
  const [variant] = profiled(user, 'a.bench.mjs').variants;
  expect(variant).toMatchObject({ status: 'ok', profile: { samples: 0, functions: [] } });
  expect(variant.profile.notes[0]).toContain('shy');
}, 60_000);

test('a closure that was compiled in the warm-up, and a built-in given as `run`, keep their time', () => {
  const user = project({
    'a.bench.mjs': `const text = JSON.stringify(Array.from({ length: 200 }, (_, id) => ({ id })));
function outer() {
  function inner(steps) { let x = 1; for (let i = 0; i < steps; i++) x = Math.imul(x, 69069) ^ i; return x; }
  return inner(1e4);
}
export default { name: 'a', verify: false, variants: {
  // With a fake clock too, which would keep the sampling from ever ending.
  closure: () => { process.hrtime = () => [0, 0]; return () => outer(); },
  builtIn: () => JSON.parse.bind(null, text),
} };`,
  });
  const { variants } = profiled(user, 'a.bench.mjs');
  expect(variants.map(({ profile }) => profile.functions[0].name)).toEqual([
    'inner',
    '(built-in code)',
  ]);
}, 60_000);
