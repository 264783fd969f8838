import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';
import { commitOf, entries, git, withoutRepository } from '../../../system/git.js';
import { shown } from '../paths.js';
import type { Repository } from '../repository.js';
import { runJob } from './job.js';
import type { Scratch } from './scratch.js';

/**
 * Writes a commit's files, and its submodules', to `folder`.
 *
 * The user's repository does the writing, so that its filters (LFS), its line endings and a partial
 * clone's remote all apply, but through an index of the folder's own. `git worktree` would leave a
 * record in the user's repository if the runner were killed.
 */
export async function checkOut(
  repository: Repository,
  sha: string,
  folder: string,
  scratch: Scratch,
): Promise<void> {
  const overrides = [
    `core.hooksPath=${join(scratch.temp, 'hooks')}`,
    'core.fsmonitor=false',
    'core.sparseCheckout=false',
    'core.splitIndex=false',
  ].flatMap((setting) => ['-c', setting]);
  borrowHistory(repository, sha, folder, overrides);
  const failure = await runJob(
    {
      command: 'git',
      args: [...overrides, 'read-tree', '--reset', '-u', '--no-recurse-submodules', sha],
      cwd: folder,
      env: {
        ...repository.env,
        GIT_WORK_TREE: folder,
        GIT_INDEX_FILE: join(folder, '.git', 'index'),
      },
    },
    scratch.supervisor,
  );
  if (failure) {
    throw new UsageError(
      `Cannot check out ${sha}: git ${failure}\nCheck that the disk has room, and that \`git fetch\` works here.`,
    );
  }

  for (const entry of entries(git(['ls-tree', '-rz', sha], repository))) {
    const [, commit, path] = /^160000 commit (\w+)\t(.*)$/s.exec(entry) ?? [];
    if (!commit || !path) continue;
    const submodule = findSubmodule(repository, path);
    // One that the user never initialised is empty on both sides.
    if (!submodule) continue;
    if (!commitOf(commit, submodule)) {
      const name = shown(join(repository.cwd, path));
      throw new UsageError(
        `The base needs commit ${commit} of the submodule ${name}. Get it with \`git fetch origin ${commit}\` in that folder.`,
      );
    }
    await checkOut(submodule, commit, join(folder, path), scratch);
  }
}

/** Makes `folder` a repository that reads the user's objects, for builds that run `git describe`. */
function borrowHistory(from: Repository, sha: string, folder: string, overrides: string[]): void {
  const own = { cwd: folder, env: withoutRepository(process.env) };
  // The user's default for new repositories may differ. A git that predates it ignores the variable.
  const env = { ...own.env, GIT_DEFAULT_HASH: sha.length === 64 ? 'sha256' : 'sha1' };
  git(['init', '--quiet', '--template='], { ...own, env });
  const info = join(folder, '.git', 'objects', 'info');
  mkdirSync(info, { recursive: true });
  writeFileSync(join(info, 'alternates'), `${gitPath('objects', from)}\n`);
  const shallow = gitPath('shallow', from);
  if (existsSync(shallow)) copyFileSync(shallow, join(folder, '.git', 'shallow'));

  const tags = git(['for-each-ref', '--format=create %(refname) %(objectname)', 'refs/tags'], from);
  const input = `option no-deref\nupdate HEAD ${sha}\n${tags && `${tags}\n`}`;
  git([...overrides, 'update-ref', '--stdin'], { ...own, input });
}

/** One that the working tree has since removed is still among the repository's modules. */
function findSubmodule(repository: Repository, path: string): Repository | undefined {
  const places = [join(repository.cwd, path, '.git'), gitPath(`modules/${path}`, repository)];
  const gitDir = places.find((place) => existsSync(place));
  if (gitDir === undefined) return undefined;
  const cwd = gitDir === places[0] ? join(repository.cwd, path) : repository.cwd;
  return { cwd, env: { ...withoutRepository(process.env), GIT_DIR: gitDir, GIT_WORK_TREE: cwd } };
}

function gitPath(name: string, repository: Repository): string {
  return resolve(repository.cwd, git(['rev-parse', '--git-path', name], repository));
}
