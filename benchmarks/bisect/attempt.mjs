import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import '../regressions/own-cache.mjs';
import { projectFiles } from './project.mjs';

const BIN = fileURLToPath(new URL('../../apps/runner/bin/twinbench.js', import.meta.url));
const GIT_SETTINGS = [
  'user.name=bench',
  'user.email=bench@example.invalid',
  'commit.gpgSign=false',
].flatMap((setting) => ['-c', setting]);

/** Lends `action` a new repository and its commits, oldest first. From `culprit` on, one function is slower. */
export async function withRepository({ commits, culprit, slowed }, action) {
  const cwd = mkdtempSync(join(tmpdir(), 'bisect-'));
  const git = (...args) =>
    execFileSync('git', [...GIT_SETTINGS, ...args], { cwd, encoding: 'utf8' });
  try {
    git('init', '--quiet');
    for (let commit = 0; commit <= commits; commit++) {
      const files = projectFiles(commit, commit >= culprit ? slowed : undefined);
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true });
        writeFileSync(join(cwd, name), text);
      }
      git('add', '--all');
      git('commit', '--quiet', '--message', `Add feature ${commit}`);
    }
    return await action(cwd, git('rev-list', '--reverse', 'HEAD').trim().split('\n'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The whole command with its default settings. */
export function bisect(cwd, good, { verbose }) {
  const startedAt = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [BIN, 'bisect', '--good', good, '--json'],
    { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', verbose ? 'inherit' : 'pipe'] },
  );
  if (status !== 0 && status !== 1) throw new Error(`bisect exited ${status}:\n${stderr ?? ''}`);
  return { ...JSON.parse(stdout), seconds: (performance.now() - startedAt) / 1_000 };
}
