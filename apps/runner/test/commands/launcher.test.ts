import { expect, test } from 'vitest';
import { launcherFor } from '../../dist/commands/launcher.js';

const by = (manager, more = {}) => ({ npm_config_user_agent: `${manager}/10.0.0`, ...more });
const INSTALLED = '/app/node_modules/twinbench/bin/twinbench.js';

test.each([
  ['npx twinbench run', by('npm'), '/app/node_modules/.bin/twinbench'],
  ['pnpm exec twinbench run', by('pnpm'), INSTALLED],
  ['pnpm exec twinbench run', by('pnpm', { npm_lifecycle_event: 'bench' }), INSTALLED],
  ['pnpm bench', by('pnpm', { npm_lifecycle_event: 'bench' }), '/app/scripts/bench.mjs'],
  ['cd .. && npx twinbench run', by('npm', { INIT_CWD: '/app/src' }), INSTALLED],
  ['twinbench run', { PATH: '/bin:/opt/bin' }, '/opt/bin/twinbench'],
  ['twinbench run', {}, '/opt/pnpm/global/5/node_modules/twinbench/bin/twinbench.js'],
  ['node node_modules/twinbench/bin/twinbench.js run', {}, INSTALLED],
])('a command starts as it was started: %s', (start, env, script) => {
  expect(launcherFor('terminal', { env, script, cwd: '/app' })(['run', 'a b'])).toBe(
    `${start} 'a b'`,
  );
});

test('a file gets no path of the machine that made it', () => {
  expect(launcherFor('file', { env: {}, script: INSTALLED, cwd: '/' })(['run'])).toBe(
    'twinbench run',
  );
});
