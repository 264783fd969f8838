import { describe, expect, test } from 'vitest';
import { skipClang } from '../../build/test/clang.js';
import { CLANG_STRATEGIES, loadClangKernel } from '../dist/clang.js';
import { clangInstructions } from './clang-code.js';

describe.skipIf(skipClang)('the C++ as WASM', () => {
  test.each(CLANG_STRATEGIES)('%s fills exactly its range, at every alignment', async (name) => {
    const kernel = await loadClangKernel();
    const region = kernel.reserve(768);
    for (let offset = 32; offset < 64; offset++) {
      for (let length = 0; length <= 600; length++) {
        region.bytes().fill(1);
        region.fill(kernel.strategies.indexOf(name), offset, 0xa5, length);
        const expected = Buffer.alloc(768, 1).fill(0xa5, offset, offset + length);
        if (!expected.equals(region.bytes())) expect.fail(`${length} bytes at ${offset}`);
      }
    }
  });

  test.each([
    ['bytes', ['store8']],
    ['block64', ['i64.store', 'store16', 'store32', 'store8']],
    ['simd128', ['i64.store', 'store16', 'store32', 'store8', 'v128.store']],
  ])('clang keeps %s to its own stores', async (name, stores) => {
    expect(await clangInstructions(name)).toEqual(stores);
  });
});
