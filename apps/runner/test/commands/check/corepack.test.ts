import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../project.js';
import { QUICK, repository, SIMPLE } from './repository.js';

test.skipIf(process.platform === 'win32')('with only corepack on the path, pnpm runs', () => {
  const tools = project({ corepack: '#!/bin/sh\necho "$@" >> "$CALLS"\n' });
  chmodSync(tools.path('corepack'), 0o755);
  const git = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  symlinkSync(git, tools.path('git'));
  const manifest = { packageManager: 'pnpm@9.0.0', scripts: { build: 'make' } };
  const user = repository({ ...SIMPLE, 'package.json': JSON.stringify(manifest) });

  const { status, stderr } = user.check(QUICK, { PATH: tools.dir, CALLS: tools.path('calls') });
  expect(status, stderr).toBe(0);
  expect(tools.read('calls')).toBe('pnpm install --no-frozen-lockfile\npnpm run build\n');
});
