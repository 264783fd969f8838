import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import './own-cache.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const GIT_SETTINGS = [
  'user.name=bench',
  'user.email=bench@example.invalid',
  'commit.gpgSign=false',
];

/** Lends `action` a new repository, with a commit for each set of files, and built at the last. */
export async function withRepository(commits, action) {
  const cwd = mkdtempSync(join(tmpdir(), 'regressions-'));
  const git = (...args) =>
    execFileSync('git', [...GIT_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd });
  try {
    git('init', '--quiet');
    for (const files of commits) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true });
        writeFileSync(join(cwd, name), text);
      }
      git('add', '--all');
      git('commit', '--quiet', '--message', 'Change');
    }
    execFileSync(process.execPath, [here('build.mjs')], { cwd });
    return await action(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The whole command with its default settings, judged by its exit code and its saved result. */
export function check(cwd, options = []) {
  const startedAt = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      ...[here('../../apps/runner/bin/twinbench.js'), 'check', '--base', 'HEAD~1'],
      ...['--prepare', `"${process.execPath}" "${here('build.mjs')}"`, '--json', 'result.json'],
      ...options,
    ],
    { cwd, encoding: 'utf8' },
  );
  const seconds = (performance.now() - startedAt) / 1_000;
  if (status !== 0 && status !== 1)
    throw new Error(`The check exited ${status}:\n${stdout}${stderr}`);
  const result = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
  const suites = result.cases.map(({ suite, check: { outcome }, variants }) => ({
    suite,
    outcome,
    ratio: variants[1].ratio?.estimate,
  }));
  return { status, seconds, suites, result };
}
