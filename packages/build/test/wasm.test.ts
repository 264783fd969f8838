import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildWasm } from '@twinbench/build';
import { loadWasm, packageToolchain } from '@twinbench/kernel';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryKernel } from './temporary-kernel.js';

const ENTRY = 'assembly/index.ts';

test('a kernel with SIMD and an allocation builds, and loads with no imports', async () => {
  const kernel = temporaryKernel({
    [ENTRY]: `export function twice(x: i32): i32 {
      const cell = new StaticArray<i32>(1);
      cell[0] = i32x4.extract_lane(i32x4.add(i32x4.splat(x), i32x4.splat(x)), 3);
      return cell[0];
    }`,
  });
  await buildWasm(kernel.dir);
  expect((await loadWasm(kernel.wasm)).twice(21)).toBe(42);
  expect(readFileSync(join(kernel.dir, 'wasm/kernel.wat'), 'utf8')).toContain('i32x4');
  expect(packageToolchain(kernel.moduleUrl, 'wasm').compiler).toMatch(/^AssemblyScript \d/);
});

test('functions keep their names, and the module is otherwise what the flags alone give', async () => {
  const kernel = temporaryKernel({
    [ENTRY]: "export { fibonacci as run } from './series';",
    'assembly/series.ts': `export function fibonacci(n: i32): i32 {
      assert(n >= 0);
      return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }`,
  });
  await buildWasm(kernel.dir);
  const named = readFileSync(kernel.wasm);
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(named), 'name');
  expect(Buffer.from(section).toString()).toContain('assembly/series/fibonacci');
  expect(named.includes(basename(kernel.dir))).toBe(false);

  const { flags } = packageToolchain(kernel.moduleUrl, 'wasm');
  const asc = await import('assemblyscript/asc');
  await asc.main([ENTRY, `--baseDir=${kernel.dir}`, '--outFile=plain.wasm', ...flags]);
  const plain = readFileSync(join(kernel.dir, 'plain.wasm'));
  expect(plain.includes('fibonacci')).toBe(false);
  expect(named.subarray(0, plain.length)).toEqual(plain);
});

test('a compile error fails with the diagnostic, and leaves nothing of the last build', async () => {
  const kernel = temporaryKernel({ [ENTRY]: 'export function one(): i32 { return 1; }' });
  await buildWasm(kernel.dir);
  kernel.write(ENTRY, 'export function one(): i32 { return misspelt; }');
  await expect(buildWasm(kernel.dir)).rejects.toThrow(/misspelt[\s\S]*index\.ts did not compile/);
  expect(readdirSync(dirname(kernel.wasm))).toEqual([]);
});

test('a warning is shown', async () => {
  const kernel = temporaryKernel({ [ENTRY]: 'export class Unreachable {}' });
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => stderr.mockRestore());
  await buildWasm(kernel.dir);
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining('WARNING'));
});

test('a missing entry is an error that names it', async () => {
  await expect(buildWasm(temporaryKernel().dir)).rejects.toThrow(/index\.ts does not exist/);
});
