import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { UnavailableError } from '@twinbench/kernel';
import { afterEach, expect, test, vi } from 'vitest';
import { combinations } from '../../../apps/runner/dist/pipeline/plan/grid.js';
import { skipNative } from '../../build/test/temporary-kernel.js';
import { objects, buffers as ofBuffers, calls as ofCalls, strings } from '../dist/crossings.js';
import { javaScriptCallee } from '../dist/javascript.js';
import suites from '../dist/suites.js';

afterEach(() => vi.unstubAllEnvs());

const [calls, , , buffers] = suites;
const crossings = { calls: ofCalls, objects, strings, buffers: ofBuffers };
const outputOf = ({ run, output = run }) => output();

test.each(suites)(
  'the variants of $name give one output in every case',
  async ({ params, fullParams, variants }) => {
    for (const one of combinations({ ...params, ...fullParams })) {
      const wanted = outputOf(await variants.js.setup(one));
      for (const name of skipNative ? ['wasm'] : ['wasm', 'native']) {
        assert.deepStrictEqual(outputOf(await variants[name].setup(one)), wanted);
      }
    }
  },
);

test.each([
  ['calls', { call: 'empty' }, 'empty'],
  ['calls', { call: 'numbers' }, 'add'],
  ['objects', { direction: 'in', as: 'object' }, 'takeObject'],
  ['objects', { direction: 'in', as: 'fields' }, 'takeFields'],
  ['objects', { direction: 'out', as: 'object' }, 'giveObject'],
  ['objects', { direction: 'out', as: 'fields' }, 'giveFields'],
  ['strings', { direction: 'in', size: 16 }, 'takeString'],
  ['strings', { direction: 'out', size: 65_536 }, 'giveString'],
  ['buffers', { direction: 'in', bytes: 'copied', size: 65_536 }, 'takeCopy'],
  ['buffers', { direction: 'in', bytes: 'shared', size: 1 }, 'takeShared'],
  ['buffers', { direction: 'out', bytes: 'copied', size: 16 }, 'giveCopy'],
  ['buffers', { direction: 'out', bytes: 'shared', size: 16 }, 'giveShared'],
])('a run of %s %j calls %s as often as it says', (kind, params, name) => {
  const callee = javaScriptCallee();
  const spy = vi.spyOn(callee, name);
  const { run, repeats } = crossings[kind](callee, params);
  run();
  expect(spy).toHaveBeenCalledTimes(repeats);
});

test("V8 inlines the baseline's callee, but not under the baseline's options", () => {
  const script = `
    const { default: [calls] } = await import(${JSON.stringify(new URL('../dist/suites.js', import.meta.url))});
    const { run } = calls.variants.js.setup({ call: 'numbers' });
    %PrepareFunctionForOptimization(run); run(); run(); %OptimizeFunctionOnNextCall(run); run();`;
  const flags = ['--allow-natives-syntax', '--trace-turbo-inlining', '--input-type=module'];
  const trace = (options) =>
    execFileSync(process.execPath, [...flags, ...options, '-e', script], { encoding: 'utf8' });
  const inlined = /^Inlining .*add>.* into /m;
  expect(trace([])).toMatch(inlined);
  expect(trace(calls.variants.js.nodeOptions)).not.toMatch(inlined);
});

test.each([
  [{ size: 0 }, 'size must be a whole number of bytes from 1 to'],
  [{ size: 1.5 }, 'size must be'],
  [{ size: 2 ** 32 }, 'size must be'],
  [{ direction: 'toString' }, 'direction must be in or out, not "toString".'],
  [{ bytes: 'moved' }, 'bytes must be copied or shared'],
])('%j is refused', async (bad, message) => {
  await expect(
    buffers.variants.wasm.setup({ direction: 'in', bytes: 'copied', size: 1, ...bad }),
  ).rejects.toThrow(message);
});

test('without the addon, a native set-up throws what the runner reports as a skip', async () => {
  vi.stubEnv('TWINBENCH_NO_NATIVE', '1');
  await expect(calls.variants.native.setup({ call: 'empty' })).rejects.toThrow(UnavailableError);
});

test("WASM's empty call keeps the store that stops V8 from inlining it", () => {
  const wat = readFileSync(new URL('../wasm/kernel.wat', import.meta.url), 'utf8');
  expect(wat.match(/^ \(func \S+\/empty\b.*?^ \)/ms)[0]).toContain('i32.store8');
});
