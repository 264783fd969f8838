import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';
import { askGit, commitOf, withoutRepository } from '../../../system/git.js';
import { differs, isInside, onBase, shown } from '../paths.js';
import { type Repository, sourceFiles } from '../repository.js';
import { digestOf, digestOfFolder } from './digest.js';
import { linkOuterPackages, mirror } from './mirror.js';
import { makeScratch } from './scratch.js';
import type { BaseSource } from './source.js';

/** The real path of `--base-dir`. */
export function resolveFolder(typed: string, { cwd: tree }: Repository): string {
  if (!existsSync(typed) || !statSync(typed).isDirectory()) {
    throw new UsageError(
      `--base-dir "${typed}" is no folder. Name a copy of this project that is installed and built.`,
    );
  }
  const folder = realpathSync.native(typed);
  if (!isInside(tree, folder) && !isInside(realpathSync.native('.'), folder)) return folder;
  throw new UsageError(
    `--base-dir "${typed}" holds the code that is to be checked, so both sides would run it. Name another copy of the project.`,
  );
}

/** The suites go into the base, and may write there, so they are run in a copy of the folder. */
export function folderBase(folder: string, repository: Repository): BaseSource {
  const tree = repository.cwd;
  return {
    async open({ supervisor, onProgress }) {
      const roots = { tree, base: makeScratch(tree, supervisor).base };
      if (isInside(roots.base, folder)) {
        throw new UsageError(
          '--base-dir holds the temporary folder. Set TMPDIR (TEMP on Windows) to one outside it.',
        );
      }
      onProgress('Copying the base');
      const here = realpathSync.native('.');
      // Run from one package of a repository, it may be a copy of that package alone.
      const isWhole = existsSync(join(folder, relative(tree, here)));
      const copy = isWhole ? roots.base : onBase(here, roots);
      mirror(folder, copy);
      linkOuterPackages(folder, roots.base);
      const changed = sourceFiles(repository).filter(
        (file) => !isInside(file, folder) && differs(file, roots),
      );
      const sha = digestOfCheckout(folder) ?? digestOfFolder(folder);
      return { identity: { ref: shown(folder), sha, kind: 'folder' }, roots, changed };
    },
  };
}

/** By its commit, so that shards agree even if builds on their machines differ by a timestamp. */
function digestOfCheckout(cwd: string): string | undefined {
  if (!existsSync(join(cwd, '.git'))) return undefined;
  const options = { cwd, env: withoutRepository(process.env), optional: true };
  if (askGit(['status', '--porcelain', '--untracked-files=no'], options).output !== '')
    return undefined;
  const commit = commitOf('HEAD', options);
  return commit && digestOf(commit);
}
