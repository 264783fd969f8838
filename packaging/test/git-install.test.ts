import { readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace.mjs';
import { expectWorkingRunner } from './examples.js';
import { commitAll, emptyFolder, INSTALL, usersEnvironment } from './user.js';

test('npm installs a working runner from a git URL, on a machine without pnpm', async () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = emptyFolder();
  await commitAll(repository, ROOT);

  // pnpm may share its folder with node, so it is hidden behind one that fails.
  const shadow = emptyFolder();
  shadow.write('pnpm', '#!/bin/sh\necho "pnpm: not found" >&2\nexit 127\n');
  await shadow.run('chmod', '+x', 'pnpm');
  const env = usersEnvironment();
  // Optimising the addons would take half a minute, and show nothing about installing.
  const PATH = shadow.dir + delimiter + env.PATH;
  const user = emptyFolder({ ...env, PATH, CXXFLAGS: '-O0' });

  await user.run(
    ...INSTALL.npm,
    '--allow-git=root',
    '--prefix',
    '.',
    `git+${pathToFileURL(repository.dir)}`,
  );
  await expectWorkingRunner(user);

  await user.twinbench('init', 'kernel');
  expect(readdirSync(user.path('kernel/vendor'))).toHaveLength(3);
});
