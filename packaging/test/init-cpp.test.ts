import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { skipClang } from '../../packages/build/test/clang.js';
import { ROOT } from '../../scripts/workspace.mjs';
import { outcomes, QUICKLY } from './examples.js';
import { emptyFolder, INSTALL } from './user.js';

test.skipIf(skipClang)(
  'a C++ project runs without clang, and gains WASM once clang is there',
  async () => {
    const user = emptyFolder();
    const twinbench = join(ROOT, 'apps/runner/bin/twinbench.js');
    await user.run('node', twinbench, 'init', '.', '--language', 'cpp');
    expect(existsSync(user.path('assembly'))).toBe(false);
    await user.run(...INSTALL.npm);
    const bench = async () => {
      await user.run(
        'npm',
        'run',
        'bench',
        '--',
        '--param',
        'size=64',
        ...QUICKLY,
        '--json',
        'run.json',
      );
      return user.json('run.json');
    };

    await user.run('env', 'WASM_CLANG=absent', 'npm', 'run', 'build');
    expect(outcomes(await bench())).toEqual([
      'adler32 js ok',
      expect.stringMatching(/^adler32 wasm skipped.*WASM_CLANG is "absent"/),
      'adler32 native ok',
    ]);

    await user.run('npm', 'run', 'build');
    expect(await user.run('npm', 'test')).toMatch(/pass 3\n/);
    const result = await bench();
    expect(outcomes(result)).toEqual(['adler32 js ok', 'adler32 wasm ok', 'adler32 native ok']);
    expect(result.cases[0].variants[1].toolchain.compiler).toContain('clang');
    expect(result.cases[0].twins).toMatchObject([{ wasm: 'wasm', native: 'native' }]);
  },
);
