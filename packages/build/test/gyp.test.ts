import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadPackageAddon, UnavailableError } from '@twinbench/kernel';
import { describe, expect, test } from 'vitest';
import { compileWithGyp } from '../dist/native/gyp.js';
import { buildRecorded } from '../dist/recorded-build.js';
import { addonSource, skipNative, temporaryKernel } from './temporary-kernel.js';

// Windows' way to build, with the real node-gyp, which here drives make instead of MSBuild.
const nodedir = dirname(dirname(process.execPath));
const canRun =
  !skipNative &&
  existsSync(join(nodedir, 'include/node/common.gypi')) &&
  ['make', 'python3'].every((tool) => spawnSync(tool, ['--version']).status === 0);

function build(kernel, env = {}) {
  const compile = compileWithGyp([], { ...process.env, npm_config_nodedir: nodedir, ...env });
  return buildRecorded(kernel.dir, kernel.addon, {
    compiler: 'gyp',
    flags: [],
    settings: [],
    compile: (output) => compile(join(kernel.dir, 'native/addon.cc'), [], output),
  });
}

/** A stand-in for MSBuild that runs these lines of shell. */
function withMake(kernel, script) {
  kernel.write('make', `#!/bin/sh\n${script}\n`);
  spawnSync('chmod', ['+x', join(kernel.dir, 'make')]);
  return { MAKE: join(kernel.dir, 'make') };
}

const kernelWith = (answer) => temporaryKernel({ 'native/addon.cc': addonSource(answer) });

describe.skipIf(!canRun)('node-gyp', () => {
  test('builds an addon, and leaves nothing else', async () => {
    const kernel = kernelWith(5);
    expect(await build(kernel)).toEqual({ status: 'built' });
    expect(kernel.answer()).toBe(5);
    expect(readdirSync(dirname(kernel.addon)).sort()).toEqual(['addon.node', 'build.json']);
  });

  test('fails on code that does not compile', async () => {
    await expect(build(kernelWith('misspelt'))).rejects.toThrow(/misspelt[\s\S]*did not compile/);
  });

  test('skips without Python, and the loader says so', async () => {
    const kernel = kernelWith(5);
    const { status, reason } = await build(kernel, { NODE_GYP_FORCE_PYTHON: 'no-python' });
    expect([status, reason]).toEqual(['skipped', expect.stringContaining('Python')]);
    expect(() => loadPackageAddon(kernel.moduleUrl)).toThrow(UnavailableError);
    expect(() => loadPackageAddon(kernel.moduleUrl)).toThrow(reason);
  });

  test('skips when MSBuild lacks an SDK, and gives it none of Node’s link-time optimisation', async () => {
    const kernel = kernelWith(5);
    const script = `cp build/config.gypi "${kernel.dir}"; echo "error MSB8036: No SDK."; exit 1`;
    expect(await build(kernel, withMake(kernel, script))).toEqual({
      status: 'skipped',
      reason: expect.stringContaining('(MSB8036: No SDK.)'),
    });
    const config = readFileSync(join(kernel.dir, 'config.gypi'), 'utf8');
    expect(config).toMatch(/"enable_thin_lto": "(false)?"/);
  });
});
