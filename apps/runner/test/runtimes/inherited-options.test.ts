import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { inheritedOptions, passOnOptions } from '../../dist/runtimes/node/inherited-options.js';
import { BIN, project } from '../commands/project.js';

test("Node's options on the command reach the workers, and a variant's own override them", () => {
  const user = project({
    'a.bench.mjs': `const limit = Error.stackTraceLimit; gc();
      export default { name: 's', expect: () => 42, variants: { inherits: () => () => limit,
        overrides: { nodeOptions: ['--stack-trace-limit=21'], setup: () => () => limit * 2 } } };`,
  });
  const options = ['--expose-gc', '--stack-trace-limit=42'];
  const args = ['run', '.', '--trials', '1', '--budget', '0.5', '--no-lock', '--json', 'out.json'];
  spawnSync(process.execPath, [...options, BIN, ...args], { cwd: user.dir });
  const { cases, settings } = JSON.parse(user.read('out.json'));
  expect(cases[0].variants.map(({ status }) => status)).toEqual(['ok', 'ok']);
  expect(settings.nodeOptions.slice(-2)).toEqual(options);
});

test('options that concern the runner alone are held back, with their values', () => {
  passOnOptions('--inspect-port 9 -r a.cjs --env-file .env --watch --inspect=0 -C b'.split(' '));
  expect(inheritedOptions()).toEqual(['-r', 'a.cjs', '-C', 'b']);
});
