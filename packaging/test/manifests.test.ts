import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, test } from 'vitest';
import { PACKAGES } from '../../scripts/workspace.mjs';
import { tarballOf } from './user.js';

// Loaded with `import`, `import()`, `require` or `resolve`.
const LOADS =
  /(?:^import |^(?:import|export|\}).* from |\b(?:import|require|resolve|meta\.url\))\()(['"])((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^'"]*)?\1/gm;

/** The declarations that a user's compiler reads. The rest may name what is bundled, or only typed. */
function publicDeclarations(dir, manifest) {
  const entries = JSON.stringify(manifest.exports ?? {}).match(/[^"]+\.d\.ts/g) ?? [];
  const files = new Set(entries.map((entry) => join(dir, entry)));
  for (const file of files) {
    for (const [, stem] of readFileSync(file, 'utf8').matchAll(
      /(?:from |import\()['"](\.[^'"]*)\.js['"]/g,
    )) {
      files.add(join(dirname(file), `${stem}.d.ts`));
    }
  }
  return [...files];
}

function packagesLoadedBy(dir, manifest) {
  const code = readdirSync(join(dir, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => join(dir, 'dist', file))
    .concat(publicDeclarations(dir, manifest))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const names = [...code.matchAll(LOADS), ...code.matchAll(/(')(@twinbench\/[\w-]+)\/[\w-]+'/g)];
  return new Set(names.map(([, , name]) => name).filter((name) => !isBuiltin(name)));
}

describe.each(PACKAGES)('$name', ({ name, dir, manifest }) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(name)));

  test('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: tarball.buffer },
      level: 'warning',
    });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('has the right types, as an ES module', async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(tarball));
    expect(types).toEqual({ kind: 'included' });
    // What attw calls its esm-only profile.
    const ignored = ['node10', 'node16-cjs'];
    expect(problems.filter(({ resolutionKind }) => !ignored.includes(resolutionKind))).toEqual([]);
  });

  test('depends on what it loads, and on nothing else', () => {
    const loaded = packagesLoadedBy(dir, manifest);
    loaded.delete(name);
    // Node's own modules under --expose-internals.
    loaded.delete('internal');
    expect([...loaded].sort()).toEqual(Object.keys(manifest.dependencies ?? {}).sort());
  });

  test('ships a README, the licence and its engines, and runs nothing when it is installed', () => {
    const files = createPackageFromTarballData(tarball).listFiles();
    const top = (file) => `/node_modules/${name}/${file}`;
    expect(files).toEqual(expect.arrayContaining([top('README.md'), top('LICENSE')]));
    expect(files).not.toContain(top('binding.gyp'));
    expect(manifest.engines.node).toMatch(/^>=20\./);
    expect(Object.keys(manifest.scripts).join()).not.toMatch(/install|prepare/);
  });
});
