import { realpathSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { counted } from '../../../model/plural.js';
import type { Config } from '../../measuring/config/read.js';
import { differs, onBase, type Roots } from '../paths.js';
import { type Base, changedFiles, countCommitsOnlyOnBase, type Repository } from '../repository.js';
import { cacheKey } from './cache/key.js';
import { takeSlot } from './cache/slots.js';
import { checkOut } from './checkout.js';
import { type Narration, prepareBase } from './prepare.js';
import { defaultSteps, isIdleInstall, type Step } from './recipe.js';
import { makeScratch } from './scratch.js';
import type { BaseRequest, BaseSource, ReadyBase } from './source.js';

export const PREPARE_ADVICE =
  'Give the command that installs and builds it with --prepare, or --no-prepare if it needs none.';

export interface Preparation {
  /** The user's commands, each with a folder of the working tree. Absent, the defaults are run. */
  steps?: Step[];
  usesCache: boolean;
}

/** A command runs in the base's counterpart of the folder where it was written. */
export function preparationFrom(
  flags: { prepare?: string | false; cache?: boolean },
  config: Config,
): Preparation {
  const usesCache = flags.cache !== false && config.cache !== false;
  const command = flags.prepare ?? config.prepare;
  if (command === undefined) return { usesCache };
  if (command === false || command.trim() === '') return { steps: [], usesCache };
  const folder = flags.prepare === undefined ? dirname(config.file ?? '.') : '.';
  return { steps: [{ command, cwd: realpathSync.native(folder) }], usesCache };
}

export function commitBase(base: Base, repository: Repository, how: Preparation): BaseSource {
  return {
    open(request): Promise<ReadyBase> {
      const ahead = countCommitsOnlyOnBase(base, repository);
      if (ahead > 0) {
        request.onStep(
          `Warning: ${base.ref} has ${counted(ahead, 'commit')} that the working tree lacks, and a speed-up there would show as a slowdown here. Merge it in, or check against \`git merge-base\`.`,
        );
      }
      const wayOut = `${PREPARE_ADVICE} If that commit is broken, name another --base.`;
      return openCommit(base, repository, how, { ...request, name: 'the base', wayOut });
    },
  };
}

/** Checks a commit out, installs and builds it, or else finds all that done in the cache. */
export async function openCommit(
  identity: Base,
  repository: Repository,
  how: Preparation,
  request: BaseRequest & Narration,
): Promise<ReadyBase> {
  const { suites, name, onStep, onProgress } = request;
  const tree = repository.cwd;
  const scratch = makeScratch(tree, request.supervisor);
  const fresh = { tree, base: scratch.base };
  onProgress(`Checking out ${name}`);
  await checkOut(repository, identity.sha, fresh.base, scratch);
  // Before the build, which may rewrite files.
  const changed = changedFiles(identity, repository).filter((file) => differs(file, fresh));
  const steps = suites.length > 0 ? stepsIn(fresh, how, suites) : [];

  const key =
    how.usesCache && steps.length > 0 && cacheKey(identity.sha, fresh, steps, !!how.steps);
  const slot = key ? await takeSlot(key, tree, onStep) : undefined;
  if (!slot) {
    await prepareBase(steps, fresh, scratch, request);
    return { identity, roots: fresh, changed };
  }

  const roots = { tree, base: slot.folder, setAside: slot.setAside };
  try {
    rmSync(fresh.base, { recursive: true, force: true, maxRetries: 3 });
    if (slot.isReady) {
      onStep(`Reusing an earlier build of ${name}. --no-cache prepares it afresh.`);
    } else {
      // Builds write their own path into what they make, so one is made where it will be used.
      await checkOut(repository, identity.sha, roots.base, scratch);
      await prepareBase(stepsIn(roots, how, suites), roots, scratch, request);
      await slot.keep();
    }
  } catch (error) {
    await slot.release();
    throw error;
  }
  return { identity, roots, changed, release: slot.release };
}

function stepsIn(roots: Roots, { steps }: Preparation, suites: string[]): Step[] {
  if (steps) return steps.map((step) => ({ ...step, cwd: onBase(step.cwd, roots) }));
  const folders = suites.map((suite) => onBase(dirname(suite), roots));
  return defaultSteps(folders, roots.base).filter((step) => !isIdleInstall(step));
}
