// twinbench never loads these packages. So this shows that the files with which verdicts.test.ts
// tests the stand-ins are ones that the real tools run, and in which they find the same benchmarks.

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { project } from '../../commands/project.js';
import { FILES, library } from './formats.js';
import { install } from './installed.js';

// It needs a newer Node than the workspace's, so packaging/newer-nodes.mjs installs it.
const { VITEST_5_FOLDER } = process.env;
const VITEST = ['node_modules/vitest/vitest.mjs', 'bench', '--run', '--reporter=verbose'];
const NEWER = {
  'vitest 5': { canRun: !!VITEST_5_FOLDER, from: VITEST_5_FOLDER },
  'node:bench': {
    canRun: process.allowedNodeEnvironmentFlags.has('--experimental-bench'),
    flags: ['--experimental-bench', '--bench'],
  },
};

for (const [format, tool, file, source] of FILES) {
  const { canRun = !VITEST_5_FOLDER, from, flags = [] } = NEWER[format] ?? {};
  test.runIf(canRun)(`${format} itself runs the file, and names the same benchmarks`, () => {
    const user = install(project({ [file]: source, 'lib.cjs': library(2_000) }), tool, from);
    const args = tool === 'vitest' ? VITEST : [...flags, file];
    const env = { PATH: process.env.PATH, NO_COLOR: '1' };
    const real = spawnSync(process.execPath, args, { cwd: user.path('.'), env, encoding: 'utf8' });
    expect(real.status, real.stdout + real.stderr).toBe(0);
    const listed = user.twinbench(['run', file, '--list']).stdout;
    expect(listed).toContain('once, twice');
    for (const name of ['once', 'twice']) expect(real.stdout).toContain(name);
  });
}
