import { afterAll, expect, test } from 'vitest';
import { PACKAGES } from '../../scripts/workspace.mjs';
import { expectWorkingRunner } from './examples.js';
import { publishOnLoopback, releaseCopy, startRegistry } from './rehearsal.js';
import { emptyFolder, INSTALL, usersEnvironment } from './user.js';

const HERE = `${process.platform}-${process.arch}`;
const READY = ['node', 'scripts/ready-to-publish.mjs', '--repository', 'https://example.invalid/r'];

const registry = await startRegistry();
afterAll(() => registry.stop());

const packument = async (name) => (await fetch(registry.url + name)).json();

test('a prebuild that is missing, or needs more than the baseline CPU, stops a release', async () => {
  const copy = releaseCopy(registry.url);
  copy.write(`packages/host/prebuilds/${HERE}/build.json`, '{ "flags": ["-march=native"] }');
  const { message } = await copy.run(...READY).catch((error) => error);
  expect(message).toContain('@twinbench/clock has no prebuild for win32-x64.');
  expect(message).toContain('@twinbench/clock has no prebuild for linux-arm64-musl.');
  expect(message).toContain(`@twinbench/host was built for ${HERE} with -march=native`);
});

test('the rehearsal refuses a registry by any name but 127.0.0.1', async () => {
  // The same server, so that nothing leaves this machine even if the guard fails.
  const other = registry.url.replace('127.0.0.1', 'localhost');
  const copy = releaseCopy(registry.url);
  copy.write('.npmrc', `@twinbench:registry=${other}`);
  await expect(publishOnLoopback(copy)).rejects.toThrow(`@twinbench:registry is ${other}`);

  copy.write('.npmrc', '');
  const manifest = {
    ...copy.json('packages/timer/package.json'),
    publishConfig: { registry: other },
  };
  copy.write('packages/timer/package.json', JSON.stringify(manifest));
  await expect(publishOnLoopback(copy)).rejects.toThrow(`but registry is ${other}`);
});

test('a release versions each package on its own, and what it publishes installs and runs', async () => {
  const copy = releaseCopy(registry.url);
  const bumps = PACKAGES.map(
    ({ name }) => `'${name}': ${name === '@twinbench/build' ? 'major' : 'patch'}`,
  );
  copy.write('.changeset/rehearsal.md', `---\n${bumps.join('\n')}\n---\n\nA rehearsal.\n`);
  await copy.run('node_modules/.bin/changeset', 'version');
  await copy.run(...READY, '--rehearsal', HERE);
  await publishOnLoopback(copy);

  const published = {};
  for (const { name, folder } of PACKAGES) {
    published[name] = (await packument(name)).versions[copy.json(`${folder}/package.json`).version];
    expect(published[name].repository.directory).toBe(folder);
    expect(JSON.stringify(published[name])).not.toContain('workspace:');
  }
  const build = published['@twinbench/build'].version;
  expect(build).not.toBe(published['@twinbench/kernel'].version);

  // Other people's packages come from the usual registry, so the runner is named by its address.
  const user = emptyFolder({
    ...usersEnvironment(),
    'npm_config_@twinbench:registry': registry.url,
  });
  await user.run(
    ...INSTALL.npm,
    '--allow-remote=root',
    '--prefix',
    '.',
    published.twinbench.dist.tarball,
  );
  await expectWorkingRunner(user);

  await user.twinbench('init', 'kernel');
  expect(user.json('kernel/package.json').devDependencies).toEqual({
    '@twinbench/build': `^${build}`,
    twinbench: `^${published.twinbench.version}`,
  });
});
