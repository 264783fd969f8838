// Runs the tests on the two newest long-term versions of Node, against this one's build: the same
// addons must load on all. Arguments go to vitest. --version-dependent picks the tests below.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../scripts/workspace.mjs';

const VERSIONS = ['24.21.0', '26.10.0'];
// The workspace's own Node is too old for it.
const VITEST_5 = '5.1.2';

// These reach V8's options and internals, Node's module hooks, WASI or an addon.
const VERSION_DEPENDENT = [
  'apps/runner/test/commands/run/built-ins.test.ts',
  'apps/runner/test/runtimes/accounts.test.ts',
  'apps/runner/test/runtimes/late-compilation.test.ts',
  'apps/runner/test/worker/computed-import.test.ts',
  'apps/runner/test/worker/loader',
  'apps/runner/test/worker/other-tools/real-packages.test.ts',
  'apps/runner/test/worker/own-binaries.test.ts',
  'apps/runner/test/worker/suite-files.test.ts',
  'packages/clock/test/direct-call.test.ts',
  'packages/host/test/usage.test.ts',
  'packages/kernel/test/wasm.test.ts',
];
// Reading stacks depends on V8's frames. It takes longer, so only the newest Node runs it.
const NEWEST_ONLY = [
  'apps/runner/test/commands/run/profile.test.ts',
  'packages/host/test/sampler/stacks.test.ts',
];

function succeeds(command, args, env = process.env) {
  return spawnSync(command, args, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
}

/** The folder that holds this version's `node`. */
function install(version) {
  const prefix = join(ROOT, 'packaging/.nodes', version);
  const bin = join(prefix, 'node_modules/node/bin');
  if (!existsSync(join(bin, 'node'))) {
    succeeds('npm', [
      'install',
      '--prefix',
      prefix,
      '--no-save',
      '--loglevel=error',
      `node@${version}`,
    ]);
  }
  const found = spawnSync(join(bin, 'node'), ['--version'], { encoding: 'utf8' }).stdout?.trim();
  if (found !== `v${version}`) throw new Error(`npm did not install Node ${version} in ${prefix}.`);
  return bin;
}

/** The package's folder. */
function installVitest5(env) {
  const prefix = join(ROOT, 'packaging/.nodes', `vitest-${VITEST_5}`);
  const folder = join(prefix, 'node_modules/vitest');
  const args = ['install', '--prefix', prefix, '--no-save', '--loglevel=error'];
  if (!existsSync(folder) && !succeeds('npm', [...args, `vitest@${VITEST_5}`], env))
    throw new Error(`npm did not install vitest ${VITEST_5} in ${prefix}.`);
  return folder;
}

const gone = [...VERSION_DEPENDENT, ...NEWEST_ONLY].filter((file) => !existsSync(join(ROOT, file)));
if (gone.length > 0) throw new Error(`No such test file: ${gone.join(', ')}. Mend the list.`);

for (const version of VERSIONS) {
  const picked = [...VERSION_DEPENDENT, ...(version === VERSIONS.at(-1) ? NEWEST_ONLY : [])];
  const args = process.argv
    .slice(2)
    .flatMap((arg) => (arg === '--version-dependent' ? picked : [arg]));
  const bin = install(version);
  console.log(`\nNode ${version}`);
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  env.VITEST_5_FOLDER = installVitest5(env);
  if (!succeeds(join(bin, 'node'), ['node_modules/vitest/vitest.mjs', 'run', ...args], env)) {
    process.exitCode = 1;
  }
}
