import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildNative, buildWasm } from '../../../../packages/build/dist/index.js';
import {
  addonSource,
  skipNative,
  temporaryKernel,
} from '../../../../packages/build/test/temporary-kernel.js';
import { project } from '../commands/project.js';

async function compileWasm(source) {
  const kernel = temporaryKernel({ 'assembly/index.ts': source });
  await buildWasm(kernel.dir);
  return readFileSync(kernel.wasm);
}

test('a .wasm file with imports and WASI is a variant, with compile and instantiate times', async () => {
  const { failures, variants } = project({
    'own.wasm': await compileWasm(`
      @external("host", "base") declare function base(): i32;
      @external("wasi_snapshot_preview1", "environ_sizes_get") declare function sizes(a: usize, b: usize): i32;
      export function answer(): i32 { const out = memory.data(8); return base() + 2 + sizes(out, out + 4); }`),
    'a.bench.mjs': `import { loadWasm } from '@twinbench/kernel';
      export default { name: 's', variants: { js: () => () => 42,
        wasm: async () => (await loadWasm('own.wasm', { imports: { host: { base: () => 40 } } })).answer } };`,
  }).measure();
  expect(failures).toEqual([]);
  const { totalNs, wasmCompileNs, wasmInstantiateNs } = variants.wasm.setup;
  expect(variants.wasm.backend).toBe('wasm');
  expect(Math.min(wasmCompileNs, wasmInstantiateNs)).toBeGreaterThan(0);
  expect(wasmCompileNs + wasmInstantiateNs).toBeLessThan(totalNs);
  expect(variants.js.setup.wasmCompileNs).toBeUndefined();
});

test.skipIf(skipNative)('a .node file is a variant', async () => {
  const kernel = temporaryKernel({ 'native/addon.cc': addonSource(42) });
  await buildNative(kernel.dir);
  const { variants } = project({
    'own.node': readFileSync(kernel.addon),
    'a.bench.mjs': `import { loadAddon } from '@twinbench/kernel';
      export default { name: 's', expect: () => 42, variants: {
        native() { const addon = loadAddon('own.node'); return () => addon.answer; } } };`,
  }).measure();
  expect(variants.native).toMatchObject({ status: 'ok', backend: 'native' });
});

test('--wasm-tier decides which compiler made the code that is timed', async () => {
  const user = project({
    'own.wasm': await compileWasm('export function next(x: i32): i32 { return x + 1; }'),
    'a.bench.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
      export default { name: 's', variants: { wasm: { nodeOptions: ['--allow-natives-syntax'], setup() {
        const { next } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync('own.wasm'))).exports;
        const tier = new Function('f', 'return %IsLiftoffFunction(f) ? "liftoff" : %IsTurboFanFunction(f) ? "turbofan" : "none"');
        next(0);
        const first = tier(next);
        return { run: () => next(1), teardown: () => writeFileSync('tiers', first + ' ' + tier(next)) };
      } } } };`,
  });
  const tiers = (...args) => {
    expect(user.measure(['.', ...args]).failures).toEqual([]);
    return user.read('tiers');
  };
  expect(tiers()).toBe('turbofan turbofan');
  expect(tiers('--wasm-tier', 'liftoff')).toBe('liftoff liftoff');
  expect(tiers('--wasm-tier', 'default')).toMatch(/^liftoff /);
});

test("a variant's Node options reach it alone, and a bad one fails it alone", () => {
  const { variants } = project({
    'a.bench.mjs': `const hasGc = (wanted) => () => () => (typeof gc === 'function') === wanted;
      export default { name: 's', expect: () => true, variants: { without: hasGc(false),
        with: { nodeOptions: ['--expose-gc'], setup: hasGc(true) },
        bad: { nodeOptions: ['--no-such-option'], setup: hasGc(false) } } };`,
  }).measure();
  expect(variants).toMatchObject({
    without: { status: 'ok' },
    with: { status: 'ok', nodeOptions: ['--expose-gc'] },
    bad: { message: expect.stringContaining('--no-such-option') },
  });
});
