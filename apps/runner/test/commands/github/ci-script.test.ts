import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../project.ts';

const SCRIPT = readFileSync(new URL('../../../../../.ci/run', import.meta.url), 'utf8');
const PACKAGES = {
  'g++': 'g++',
  objdump: 'binutils',
  faketime: 'faketime',
  chromium: 'chromium',
  'aarch64-linux-gnu-g++': 'g++-aarch64-linux-gnu',
  'x86_64-w64-mingw32-g++-posix': 'g++-mingw-w64-x86-64-posix',
  'clang-19': 'clang-19',
  'wasm-ld-19': 'lld-19',
  'libclang_rt.builtins': 'libclang-rt-19-dev-wasm32',
  'libc++.a': 'libc++-19-dev-wasm32',
  'qemu-aarch64': 'qemu-user',
  shellcheck: 'shellcheck',
  'compare.py': 'libbenchmark-tools',
  python3: 'python3-scipy',
};

/** Runs the script as far as its first use of pnpm, on a machine that has every tool but `hidden`. */
function commandsRun(hidden) {
  const present = Object.keys(PACKAGES).filter((tool) => tool !== hidden);
  const tools = {
    ...Object.fromEntries(present.map((tool) => [tool, 'exit 0'])),
    dirname: 'echo .ci',
    uname: 'echo x86_64',
    sudo: '"$@"',
    env: 'shift; "$@"',
    'apt-get': 'echo "apt-get $*"',
    npx: 'shift 2; echo "pnpm $*"; exit 7',
  };
  const machine = project({
    ...Object.fromEntries(
      Object.entries(tools).map(([name, body]) => [`bin/${name}`, `#!/bin/sh\n${body}\n`]),
    ),
    '.ci/run': SCRIPT.replace(/\/usr\/(bin|share\/benchmark|lib\/[^']*)\/(?!env)/g, 'bin/'),
  });
  for (const name of Object.keys(tools)) chmodSync(machine.path(`bin/${name}`), 0o755);
  const env = { PATH: machine.path('bin') };
  const run = spawnSync('/bin/bash', ['.ci/run'], { cwd: machine.dir, env, encoding: 'utf8' });
  expect([run.status, run.stderr]).toEqual([7, '']);
  return run.stdout.trim().split('\n');
}

const onLinux = test.skipIf(process.platform !== 'linux');

onLinux('CI installs nothing on a machine that has every tool', () => {
  expect(commandsRun()).toEqual(['pnpm install --frozen-lockfile']);
});

onLinux.each(Object.entries(PACKAGES))('without %s, CI installs %s and goes on', (tool, name) => {
  expect(commandsRun(tool)).toEqual([
    'apt-get update -qq',
    `apt-get install -y -qq ${name}`,
    'pnpm install --frozen-lockfile',
  ]);
});
