import { checkFindings } from '../../findings/check.js';
import { EXIT } from '../../model/exit-codes.js';
import type { Result } from '../../model/result.js';
import { UsageError } from '../../model/usage-error.js';
import { plain } from '../../report/terminal/layout.js';
import { interruptible } from '../../system/processes/interruption.js';
import { CONFIG_NAME } from '../measuring/config/find.js';
import { type Config, readConfig, withDefaults } from '../measuring/config/read.js';
import { settingsFromFlags } from '../measuring/flags.js';
import { listCases } from '../measuring/list-cases.js';
import { measureAndSave } from '../measuring/measure-and-save.js';
import { commitBase, preparationFrom } from './base/commit.js';
import { folderBase, resolveFolder } from './base/folder.js';
import { publishedBase } from './base/npm/published.js';
import type { BaseSource } from './base/source.js';
import { type Check, runCheck } from './check.js';
import { findRepository, type Repository, resolveBase } from './repository.js';
import { projectSuites } from './suite-files.js';

interface BaseFlags {
  base?: string;
  baseDir?: string;
  prepare?: string | false;
  cache?: boolean;
}

interface Flags extends BaseFlags, Record<string, unknown> {
  share?: string[];
  details?: boolean;
  lock?: boolean;
}

export async function checkAction(
  named: string[],
  { base, baseDir, prepare, cache, share, details = false, list, ...flags }: Flags,
): Promise<number> {
  const config = readConfig('check');
  const needsGit = baseDir === undefined && !(base ?? config.base)?.startsWith('npm:');
  const repository = findRepository({ needsGit });
  const folder = baseDir === undefined ? undefined : resolveFolder(baseDir, repository);
  const resolved = list
    ? undefined
    : chooseBase({ base, baseDir: folder, prepare, cache }, config, repository);
  const suites =
    [named, config.suites].find(({ length }) => length) ?? projectSuites(repository, folder);
  const settings = settingsFromFlags(suites, withDefaults(config, flags));
  if (!resolved) return interruptible((signal) => listCases(settings, signal));

  const check: Check = {
    repository,
    base: resolved,
    share: share ?? config.share ?? [],
    thresholds: new Map(
      flags.threshold === undefined ? Object.entries(config.thresholds ?? {}) : [],
    ),
    isWholeProject: named.length === 0 && !flags.filter && !flags.shard,
  };
  return interruptible(async (signal) => {
    const result = await measureAndSave(settings, signal, details, (...args) =>
      runCheck(check, ...args),
    );
    if (signal.aborted) return EXIT.fine;
    const code = exitCodeOf(result);
    // A shard may hold only variants that have no use for the base's code.
    if (code === EXIT.fine && !flags.shard) resolved.refuseIfUnused?.();
    return code;
  });
}

function chooseBase(flags: BaseFlags, config: Config, repository: Repository): BaseSource {
  const { base, baseDir, prepare } = flags;
  const ref = base ?? config.base;
  if (base !== undefined && baseDir !== undefined)
    throw new UsageError('A check has one base. Give --base or --base-dir, not both.');
  if (baseDir === undefined && ref === undefined) {
    throw new UsageError(
      `Name the commit to compare with, as in --base main, or set "base" in ${CONFIG_NAME}.`,
    );
  }
  if (baseDir === undefined && !ref?.startsWith('npm:'))
    return commitBase(
      resolveBase(ref as string, repository),
      repository,
      preparationFrom(flags, config),
    );
  if (prepare) {
    throw new UsageError(
      'A folder or a published package is run as it is, so leave out --prepare, which builds a commit.',
    );
  }
  return baseDir === undefined
    ? publishedBase(ref as string, repository)
    : folderBase(baseDir, repository);
}

function exitCodeOf(result: Result): number {
  const { answer, groups, lostFiles } = checkFindings(result);
  if (answer === 'failed') return EXIT.variantFailed;
  if (answer === 'regression') return EXIT.regression;
  for (const file of lostFiles) {
    console.error(
      plain(
        `Warning: ${file} no longer loads on the base, so a regression in it would go unseen. ` +
          'Give the base new helpers or data with --share, and use new code only inside the set-up of the variants that need it.',
      ),
    );
  }
  if (answer !== 'nothing-compared') return EXIT.fine;
  const remedy = result.base?.kind
    ? 'The rows above say what it lacks. Give it helpers or data with --share.'
    : 'If it lacks a build or packages, give --prepare; if it lacks helpers or data, --share.';
  const wayOut =
    groups.new.length + groups.unchecked.length > 0
      ? `No suite could run on the base. ${remedy} If the code is new, there is no base for it yet.`
      : groups.inconclusive.length > 0
        ? 'No time was reliable enough to compare: mend the warnings above.'
        : 'Every variant was skipped: build the working tree first.';
  throw new UsageError(`The check measured nothing, so it does not pass. ${wayOut}`);
}
