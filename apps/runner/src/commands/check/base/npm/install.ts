import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../../../model/usage-error.js';
import { readManifest } from '../../../../system/manifest.js';
import { upTo } from '../../paths.js';
import { digestOf } from '../digest.js';
import { prepareBase } from '../prepare.js';
import type { Scratch } from '../scratch.js';
import type { BaseRequest } from '../source.js';

// Constant, so that nothing typed reaches a shell. Peers come from the working tree.
const INSTALL = 'npm install --no-audit --no-fund --no-global --legacy-peer-deps --package-lock';
const SPEC = /^npm:(?<name>(?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@(?<range>(?!\.)[\w.^~<>=|*+ -]+))?$/;

export interface Spec {
  name: string;
  /** A version, a range or a tag. */
  range: string;
}

export interface Installed {
  /** The `node_modules` that holds it and its dependencies. */
  modules: string;
  version: string;
  digest: string;
}

export function parseSpec(ref: string): Spec {
  const { name, range = 'latest' } = SPEC.exec(ref)?.groups ?? {};
  if (name) return { name, range };
  throw new UsageError(
    `--base "${ref}" names no published package. Write npm:NAME@VERSION, such as npm:zod@4.0.0. A range or a tag will do for the version.`,
  );
}

/** Installs a package with the user's own npm, which knows their registry and credentials. */
export async function install(
  { name, range }: Spec,
  { tree, here }: { tree: string; here: string },
  scratch: Scratch,
  request: BaseRequest,
): Promise<Installed> {
  const cwd = join(scratch.temp, 'npm');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: { [name]: range } }));
  const settings = upTo(here, tree)
    .map((folder) => join(folder, '.npmrc'))
    .find((file) => existsSync(file));
  if (settings) copyFileSync(settings, join(cwd, '.npmrc'));
  await prepareBase([{ command: INSTALL, cwd }], { tree, base: cwd }, scratch, {
    ...request,
    name: `${name}@${range}`,
    wayOut: `\`npm view ${name} versions\` lists what is published.`,
    onStep: () => request.onStep(`Installing ${name}@${range} with npm`),
  });

  const modules = join(cwd, 'node_modules');
  if (!existsSync(join(modules, name, 'package.json'))) {
    throw new UsageError(
      `npm succeeded, but did not install ${name}. Look in \`npm config list\` for a setting such as dry-run.`,
    );
  }
  const { version } = readManifest(join(modules, name));
  return { modules, version, digest: digestOf([name, version, integrityOf(name, cwd)]) };
}

/** Tells apart two packages of one version, as a private registry may have had. */
function integrityOf(name: string, cwd: string): unknown {
  const file = join(cwd, 'package-lock.json');
  const lock = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return lock.packages?.[`node_modules/${name}`]?.integrity;
}
