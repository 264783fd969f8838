import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { create } from 'tar';
import { glob } from 'tinyglobby';
import { findPackage, type Manifest, readManifest } from '../../system/manifest.js';

export const BUILD_PACKAGE = '@twinbench/build';

// `init` hands the build package on to new projects. As a dependency, it would make everyone who
// installs the runner download a compiler.
const CARRIED = 'carried';

export interface Tarball {
  fileName: string;
  bytes: Buffer;
}

/**
 * Packs the package in `dir` with the twinbench packages that it needs inside it, so that
 * installing it asks no registry for them. An installed copy packs to the same files again.
 */
export async function packSelfContained(dir: string): Promise<Tarball> {
  const stage = mkdtempSync(join(tmpdir(), 'twinbench-pack-'));
  try {
    const { name, version } = await copySelfContained(dir, join(stage, 'package'));
    const files = await glob('**', { cwd: stage, dot: true });
    // A fixed order and no dates, so that equal files give equal bytes for a lock file to check.
    const archive = create({ cwd: stage, gzip: true, portable: true, noMtime: true }, files.sort());
    const fileName = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
    return { fileName, bytes: await archive.concat() };
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** What the tarball holds, as a folder. */
export async function copySelfContained(dir: string, target: string): Promise<Manifest> {
  const manifest = copyPackage(dir, target);
  const needed = new Map(ownDependencies(dir));
  if (needed.size > 0) manifest.bundleDependencies = [...needed.keys()];
  // A Map's iterator also visits what is added on the way.
  for (const [name, source] of needed) {
    copyPackage(source, join(target, 'node_modules', name));
    for (const entry of ownDependencies(source)) needed.set(...entry);
  }
  if (manifest.name === 'twinbench' && !manifest.files.includes(CARRIED)) {
    const { fileName, bytes } = await buildPackageTarball(dir);
    mkdirSync(join(target, CARRIED));
    writeFileSync(join(target, CARRIED, fileName), bytes);
    manifest.files.push(CARRIED);
  }
  writeManifest(target, manifest);
  return manifest;
}

export async function buildPackageTarball(runnerDir: string): Promise<Tarball> {
  const carried = join(runnerDir, CARRIED);
  const [fileName] = existsSync(carried) ? readdirSync(carried) : [];
  if (fileName) return { fileName, bytes: readFileSync(join(carried, fileName)) };
  return packSelfContained(findPackage(BUILD_PACKAGE, runnerDir));
}

function ownDependencies(dir: string): [name: string, dir: string][] {
  return Object.keys(readManifest(dir).dependencies ?? {})
    .filter((name) => name.startsWith('@twinbench/'))
    .map((name) => [name, findPackage(name, dir)]);
}

function copyPackage(dir: string, target: string): Manifest {
  const { scripts, devDependencies, ...manifest } = readManifest(dir);
  mkdirSync(target, { recursive: true });
  for (const entry of [...manifest.files, 'README.md']) {
    // There is no `prebuilds` where there was no compiler.
    if (existsSync(join(dir, entry))) {
      cpSync(join(dir, entry), join(target, entry), { recursive: true });
    }
  }
  // In a checkout, all packages share the root's licence.
  const licence = [join(dir, 'LICENSE'), join(dir, '../../LICENSE')].find(existsSync);
  if (licence) cpSync(licence, join(target, 'LICENSE'));
  for (const [name, source] of ownDependencies(dir)) {
    manifest.dependencies = { ...manifest.dependencies, [name]: readManifest(source).version };
  }
  writeManifest(target, manifest);
  return manifest;
}

function writeManifest(dir: string, manifest: Manifest): void {
  writeFileSync(join(dir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
