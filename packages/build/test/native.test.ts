import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildNative } from '@twinbench/build';
import { loadPackageAddon, packageToolchain, UnavailableError } from '@twinbench/kernel';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { includeDirs } from '../dist/native/headers.js';
import { addonSource, skipNative, temporaryKernel } from './temporary-kernel.js';

const env = { ...process.env, CI: '', CXXFLAGS: '' };
const noCompiler = { PATH: '/nonexistent' };
const kernelWith = (source, files = {}) => temporaryKernel({ 'native/addon.cc': source, ...files });

test('a missing entry is an error that names it', async () => {
  await expect(buildNative(temporaryKernel().dir)).rejects.toThrow(/addon\.cc does not exist/);
});

describe.skipIf(process.platform === 'win32')('without a compiler', () => {
  test('the build is skipped, and the loader gives the reason', async () => {
    const kernel = kernelWith(addonSource(1));
    const { status, reason } = await buildNative(kernel.dir, noCompiler);
    expect(status).toBe('skipped');
    expect(reason).toMatch(/^no C\+\+ compiler was found; .*install/);
    expect(() => loadPackageAddon(kernel.moduleUrl)).toThrow(UnavailableError);
    expect(() => loadPackageAddon(kernel.moduleUrl)).toThrow(reason);
  });

  test('a CXX that does not run is named, and no other compiler stands in', async () => {
    const outcome = await buildNative(kernelWith(addonSource(1)).dir, { ...env, CXX: 'no-c++' });
    expect(outcome).toEqual({ status: 'skipped', reason: expect.stringContaining('"no-c++"') });
  });
});

describe.skipIf(skipNative)('with a compiler', () => {
  test('a node-addon-api kernel builds with the packaged headers alone, and loads', async () => {
    const kernel = kernelWith(`#include <napi.h>
      static Napi::Value Twice(const Napi::CallbackInfo& info) {
        return Napi::Number::New(info.Env(), 2 * info[0].As<Napi::Number>().DoubleValue());
      }
      static Napi::Object Init(Napi::Env env, Napi::Object exports) {
        exports.Set("twice", Napi::Function::New(env, Twice));
        return exports;
      }
      NODE_API_MODULE(twice, Init)`);
    const { execPath } = process;
    onTestFinished(() => void Object.assign(process, { execPath }));
    process.execPath = join(kernel.dir, 'bin/node');
    const bare = { ...env, CI: 'true', npm_config_nodedir: '' };
    expect(includeDirs(bare).at(-1)).toContain('node-api-headers');

    expect(await buildNative(kernel.dir, bare)).toEqual({ status: 'built' });
    const { twice } = loadPackageAddon(kernel.moduleUrl);
    expect(twice(21)).toBe(42);
    expect(() => twice('21')).toThrow('A number was expected');
    expect(packageToolchain(kernel.moduleUrl, 'native').flags).toContain('-std=c++17');
  });

  test('local headers come before the packaged ones', () => {
    const { dir } = temporaryKernel({ 'include/node/node_api.h': '' });
    expect(includeDirs({ npm_config_nodedir: dir }).at(-1)).toBe(join(dir, 'include/node'));
  });

  test('installing a compiler after a skip builds, and a second build does nothing', async () => {
    const kernel = kernelWith(addonSource(1));
    expect((await buildNative(kernel.dir, noCompiler)).status).toBe('skipped');
    expect(await buildNative(kernel.dir, env)).toEqual({ status: 'built' });
    expect(loadPackageAddon(kernel.moduleUrl).answer).toBe(1);
    expect(await buildNative(kernel.dir, env)).toEqual({ status: 'up-to-date' });
    expect(readdirSync(dirname(kernel.addon)).sort()).toEqual(['addon.node', 'build.json']);
  });

  test('losing the compiler keeps the addon until its source changes', async () => {
    const kernel = kernelWith(addonSource(1));
    await buildNative(kernel.dir, env);
    expect(await buildNative(kernel.dir, noCompiler)).toEqual({ status: 'up-to-date' });
    kernel.write('native/addon.cc', addonSource(2));
    expect((await buildNative(kernel.dir, noCompiler)).status).toBe('skipped');
    expect(existsSync(kernel.addon)).toBe(false);
  });

  test('an addon that does not load is not up to date for want of a compiler', async () => {
    const kernel = kernelWith(addonSource(1));
    await buildNative(kernel.dir, env);
    kernel.write(`${kernel.prebuilds}/addon.node`, 'for another system');
    expect(await buildNative(kernel.dir, noCompiler)).toEqual({
      status: 'skipped',
      reason: expect.stringMatching(/does not load here, and no C\+\+ compiler was found/),
    });
  });

  test('a compile error fails with the diagnostic, and leaves no addon', async () => {
    const kernel = kernelWith(addonSource(1));
    await buildNative(kernel.dir, env);
    kernel.write('native/addon.cc', addonSource('misspelt'));
    for (let attempt = 0; attempt < 2; attempt++) {
      await expect(buildNative(kernel.dir, env)).rejects.toThrow(/addon\.cc:\d+.*misspelt/);
      expect(readdirSync(dirname(kernel.addon))).toEqual(['build.json']);
      const record = readFileSync(join(dirname(kernel.addon), 'build.json'), 'utf8');
      expect(JSON.parse(record)).toEqual({ failed: true });
    }
  });

  test('a warning is shown, and under CI it is an error even after a good build', async () => {
    const kernel = kernelWith(addonSource(1, 'void f() { int idle; }'));
    const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());
    expect(await buildNative(kernel.dir, { ...env, CI: 'false' })).toEqual({ status: 'built' });
    expect(stderr).toHaveBeenCalledWith(expect.stringContaining('idle'));
    await expect(buildNative(kernel.dir, { ...env, CI: 'true' })).rejects.toThrow(/error.*idle/);
  });

  test.each(['native/deep/answer.hpp', 'shared $code #1/answer.hpp'])(
    'changing %s rebuilds, and deleting it fails',
    async (header) => {
      const source = addonSource('ANSWER', `#include "../${header}"`);
      const kernel = kernelWith(source, { [header]: '#define ANSWER 1' });
      await buildNative(kernel.dir, env);
      expect(await buildNative(kernel.dir, env)).toEqual({ status: 'up-to-date' });
      kernel.write(header, '#define ANSWER 2');
      expect(await buildNative(kernel.dir, env)).toEqual({ status: 'built' });
      expect(kernel.answer()).toBe(2);
      rmSync(join(kernel.dir, header));
      await expect(buildNative(kernel.dir, env)).rejects.toThrow('did not compile');
    },
  );

  test('changing CXXFLAGS rebuilds', async () => {
    const kernel = kernelWith(addonSource('ANSWER'));
    await buildNative(kernel.dir, { ...env, CXXFLAGS: '-DANSWER=1' });
    await buildNative(kernel.dir, { ...env, CXXFLAGS: '-DANSWER=2' });
    expect(kernel.answer()).toBe(2);
  });

  test('a deleted addon or a damaged record is rebuilt', async () => {
    const kernel = kernelWith(addonSource(1));
    await buildNative(kernel.dir, env);
    rmSync(kernel.addon);
    expect(await buildNative(kernel.dir, env)).toEqual({ status: 'built' });
    kernel.write(`${kernel.prebuilds}/build.json`, '{"compi');
    expect(await buildNative(kernel.dir, env)).toEqual({ status: 'built' });
  });

  test("an editor's dangling lock link does not stop the build", async () => {
    const kernel = kernelWith(addonSource(1));
    symlinkSync('nowhere', join(kernel.dir, 'native/.#addon.cc'));
    expect(await buildNative(kernel.dir, env)).toEqual({ status: 'built' });
  });
});

test.skipIf(skipNative)(
  'an addon keeps the names of functions that it does not export',
  async () => {
    const prelude =
      '__attribute__((noinline)) static int innerWork() { volatile int n = 7; return n; }';
    const kernel = temporaryKernel({ 'native/addon.cc': addonSource('innerWork()', prelude) });
    await buildNative(kernel.dir);
    expect(execFileSync('nm', [kernel.addon], { encoding: 'utf8' })).toMatch(/ t \S*innerWork/);
  },
);
