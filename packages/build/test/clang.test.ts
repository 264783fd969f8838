import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildClangWasm } from '@twinbench/build';
import { loadWasm, packageToolchain, whyBuildWasSkipped } from '@twinbench/kernel';
import { describe, expect, test } from 'vitest';
import { findClang } from '../dist/clang/find.js';
import { LANGUAGES } from '../dist/clang/languages.js';
import { skipClang } from './clang.js';
import { temporaryKernel } from './temporary-kernel.js';

const BIN = fileURLToPath(new URL('../bin/twinbench-build.js', import.meta.url));
const NO_CLANG = { ...process.env, WASM_CLANG: 'no-such-clang' };
const answering = (value, prelude = '') =>
  `${prelude}\n__attribute__((export_name("answer"))) int answer(void) { return ${value}; }\n`;
const moduleOf = ({ dir }) => join(dir, 'wasm/clang/kernel.wasm');
const answerOf = async (kernel) => (await loadWasm(moduleOf(kernel))).answer();
const command = ({ dir }, args, env) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: dir, env, encoding: 'utf8' });

function script(kernel, name, body) {
  kernel.write(name, `#!/bin/sh\n${body}\n`);
  chmodSync(join(kernel.dir, name), 0o755);
}

describe.skipIf(skipClang)('with clang', () => {
  test('C++ with SIMD builds, runs its constructors once, and keeps its names but no path', async () => {
    const kernel = temporaryKernel({
      'native/wasm.cc': `#include <wasm_simd128.h>
        volatile int count = 20;
        const int first = count = count + 1;
        __attribute__((noinline)) static int doubled(int x) {
          volatile v128_t lanes = wasm_i32x4_splat(x);
          return wasm_i32x4_extract_lane(wasm_i32x4_add(lanes, lanes), 3);
        }
        __attribute__((export_name("file"))) const char* file() { return __FILE__; }
        ${answering('doubled(count)')}`,
    });
    // npm puts AssemblyScript's wasm-opt on the PATH, and clang would hand the module to it.
    script(kernel, 'bin/wasm-opt', 'exit 1');
    const PATH = join(kernel.dir, 'bin') + delimiter + process.env.PATH;
    expect(await buildClangWasm(kernel.dir, { ...process.env, PATH })).toEqual({ status: 'built' });

    const wasm = await loadWasm(moduleOf(kernel));
    expect(wasm.answer()).toBe(42);
    wasm._initialize();
    expect(wasm.answer()).toBe(42);
    const bytes = readFileSync(moduleOf(kernel));
    const [names] = WebAssembly.Module.customSections(new WebAssembly.Module(bytes), 'name');
    expect(Buffer.from(names).toString()).toContain('doubled');
    expect(bytes.includes(basename(kernel.dir))).toBe(false);
    const toolchain = packageToolchain(kernel.moduleUrl, 'wasm-clang');
    expect(toolchain.compiler).toMatch(/clang version \d/);
    expect(toolchain.flags).toEqual(expect.arrayContaining(['-O3', '-msimd128']));
    expect(packageToolchain(kernel.moduleUrl, 'wasm')).toEqual(toolchain);
  });

  test('the standard library works, and loading it prints nothing', async () => {
    const source = answering('int(kept.size())', '#include <vector>\nstd::vector<int> kept(5);');
    const kernel = temporaryKernel({ 'native/wasm.cc': source });
    await buildClangWasm(kernel.dir);
    const program = `import { loadWasm } from '@twinbench/kernel';
      process.exitCode = (await loadWasm(process.argv[1])).answer();`;
    const args = ['--input-type=module', '-e', program, moduleOf(kernel)];
    const cwd = new URL('../../kernel', import.meta.url);
    const run = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect(run).toMatchObject({ status: 5, stderr: '' });
  });

  test('C is compiled as C, and `wasm` means it where there is no AssemblyScript', async () => {
    const kernel = temporaryKernel({ 'native/wasm.c': answering('class', 'int class = 7;') });
    expect(command(kernel, ['wasm'])).toMatchObject({ status: 0, stderr: '' });
    expect(await answerOf(kernel)).toBe(7);
  });

  test('a clang that comes later is noticed, as are headers and flags that change', async () => {
    const kernel = temporaryKernel({
      'native/wasm.c': answering('BASE + MORE', '#include "../lib/base.h"'),
      'lib/base.h': '#define BASE 1',
    });
    const build = async (more, env = process.env) =>
      (await buildClangWasm(kernel.dir, { ...env, WASM_CFLAGS: `-DMORE=${more}` })).status;
    expect(await build(10, NO_CLANG)).toBe('skipped');
    expect([await build(10), await answerOf(kernel)]).toEqual(['built', 11]);
    expect(whyBuildWasSkipped(kernel.moduleUrl, 'wasm-clang')).toBeUndefined();
    expect([await build(10), await build(10, NO_CLANG)]).toEqual(['up-to-date', 'up-to-date']);
    expect([await build(20), await answerOf(kernel)]).toEqual(['built', 21]);
    kernel.write('lib/base.h', '#define BASE 2');
    expect([await build(20), await answerOf(kernel)]).toEqual(['built', 22]);
    kernel.write('lib/base.h', '#define BASE 3');
    expect([await build(20, NO_CLANG), existsSync(moduleOf(kernel))]).toEqual(['skipped', false]);
  });

  test.each([
    [answering('misspelt'), /misspelt[\s\S]*did not compile for WASM\.\n$/],
    [answering('absent()', 'int absent(void);'), /absent[\s\S]*did not link for WASM\.\n$/],
    ['int answer(void) { return 1; }', /^native\/wasm\.c exports no function.*export_name/],
  ])('faulty code is a failure, and so is loading it afterwards: %#', async (source, message) => {
    const kernel = temporaryKernel({ 'native/wasm.c': source, 'wasm/clang/kernel.wasm': 'older' });
    expect(command(kernel, [])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    await expect(answerOf(kernel)).rejects.toThrow(/last build of .* failed/);
  });

  test.skipIf(process.platform === 'win32')(
    'the newest complete clang is found by its name',
    () => {
      const kernel = temporaryKernel();
      const [, language] = LANGUAGES;
      const real = findClang(language, process.env);
      const works = `PATH='${process.env.PATH}' exec '${real.command}' "$@"`;
      const lacksLinker = '[ "$1" = --version ] || { echo "error: no wasm-ld" >&2; exit 1; }';
      for (const name of ['clang', 'clang-31']) script(kernel, `bin/${name}`, lacksLinker);
      for (const name of ['bin/clang-9', 'bin/clang-30', 'sdk/bin/clang'])
        script(kernel, name, works);
      const find = (env) => findClang(language, { PATH: join(kernel.dir, 'bin'), ...env });

      expect(find().command).toBe('clang-30');
      expect(find({ WASM_CLANG: 'clang-9' }).command).toBe('clang-9');
      const sdk = join(kernel.dir, 'sdk');
      expect(find({ WASI_SDK_PATH: sdk }).command).toBe(join(sdk, 'bin/clang'));
      expect(find({ WASM_CLANG: 'clang' }).missing).toMatch(/^clang cannot build C .*no wasm-ld/);
    },
  );

  test('a clang without its libraries is a skip that says what it lacks', async () => {
    const kernel = temporaryKernel({ 'native/wasm.cc': answering(1) });
    const outcome = await buildClangWasm(kernel.dir, { ...process.env, WASI_SYSROOT: kernel.dir });
    expect(outcome.reason).toMatch(
      /^\S+ cannot build C\+\+ for WASM \('new' file not found\); .*$/,
    );
  });
});

test.skipIf(existsSync('/opt/wasi-sdk'))(
  'no clang is one line, which the loader repeats',
  async () => {
    const kernel = temporaryKernel({ 'native/wasm.cc': answering(1) });
    const { status, stderr } = command(kernel, [], { PATH: kernel.dir });
    expect(status).toBe(0);
    expect(stderr).toMatch(/^WASM build with clang skipped: no clang was found; .*wasi-sdk.*\n$/);
    await expect(answerOf(kernel)).rejects.toMatchObject({
      code: 'TWINBENCH_UNAVAILABLE',
      message: expect.stringContaining('no clang was found'),
    });
  },
);

test.each([
  [{}, /has neither native\/wasm\.cc nor/],
  [{ 'native/wasm.c': '', 'native/wasm.cc': '' }, /has both/],
])('there must be exactly one entry: %j', (files, message) =>
  expect(buildClangWasm(temporaryKernel(files).dir)).rejects.toThrow(message),
);
