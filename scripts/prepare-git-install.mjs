// For `npm install git+…`. npm clones the repository, runs `prepare` there, and installs the root
// package. This turns that clone's root into the runner, built, with all that it needs inside.
import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

const RUNNER = 'apps/runner';
const STAGE = 'dist/runner';

// This rewrites the folder that it runs in, so it runs nowhere but in npm's own temporary clone.
const { _PACOTE_NO_PREPARE_: inClone, ...inherited } = process.env;
if (inClone && inherited.npm_config_user_agent?.startsWith('npm/')) await becomeRunner();

function npm(args, cwd) {
  // npm hands its options down. pnpm would take `force` as an order to fetch every platform's binaries.
  const forOuterInstall = /^npm_config_(force|include|omit|global|location|(local_)?prefix)$/i;
  const env = Object.entries(inherited).filter(([name]) => !forOuterInstall.test(name));
  execFileSync(process.execPath, [inherited.npm_execpath, ...args], {
    cwd,
    stdio: 'inherit',
    // Under CI, a warning from the user's compiler would fail the installation.
    env: { ...Object.fromEntries(env), CI: 'false', TURBO_TELEMETRY_DISABLED: '1' },
  });
}

function remove(path) {
  rmSync(path, { recursive: true, force: true });
}

async function becomeRunner() {
  const { packageManager, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  remove('node_modules');
  const build = 'pnpm install --frozen-lockfile --prefer-offline --prod=false && pnpm build';
  npm(['exec', '--yes', `--package=${packageManager}`, '--call', build]);

  const { copySelfContained } = await import('../apps/runner/dist/commands/init/tarball.js');
  const runner = await copySelfContained(RUNNER, STAGE);
  // npm has read the root's dependencies before this script runs, so it would install no new ones.
  npm(['install', '--prefix', '.', '--ignore-scripts', '--no-package-lock', '--no-audit'], STAGE);
  remove(RUNNER);
  renameSync(STAGE, RUNNER);

  const { dependencies, bundleDependencies, ...rest } = runner;
  const exports = JSON.parse(JSON.stringify(runner.exports), (_, value) =>
    typeof value === 'string' ? value.replace('./', `./${RUNNER}/`) : value,
  );
  const manifest = { ...rest, exports, bin, files: [RUNNER] };
  writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}
