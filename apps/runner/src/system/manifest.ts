import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { UsageError } from '../model/usage-error.js';
import { decode } from './encoding.js';

/** The fields of a package.json that are read. A user's may lack any of them. */
export interface Manifest {
  name: string;
  version: string;
  files: string[];
  packageManager?: string;
  workspaces?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: object;
  optionalDependencies?: object;
  bundleDependencies?: string[];
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(decode(readFileSync(join(folder, 'package.json'))));
}

/** Of a user's package. If it is damaged, the package manager will say how. */
export function manifestOf(folder: string): Partial<Manifest> {
  try {
    return readManifest(folder) ?? {};
  } catch {
    return {};
  }
}

/** The folder of the package that `name` means to the package in `dir`. */
export function findPackage(name: string, dir: string): string {
  // `resolve` itself would obey `exports`, which hides the folder.
  const found = createRequire(resolve(dir, 'package.json'))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((candidate) => existsSync(join(candidate, 'package.json')));
  if (!found) throw new UsageError(`${name} is missing from ${dir}. Install twinbench again.`);
  return realpathSync(found);
}
