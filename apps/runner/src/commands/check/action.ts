import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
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
import { type Check, runCheck } from './check.js';
import { findRepository, resolveBase } from './repository.js';
import { projectSuites } from './suite-files.js';

interface Flags extends Record<string, unknown> {
  base?: string;
  prepare?: string | false;
  share?: string[];
  details?: boolean;
  lock?: boolean;
}

export async function checkAction(
  named: string[],
  { base, prepare, share, details = false, list, ...flags }: Flags,
): Promise<number> {
  const config = readConfig('check');
  const repository = findRepository();
  const ref = base ?? config.base;
  if (ref === undefined && !list) {
    throw new UsageError(
      `Name the commit to compare with, as in --base main, or set "base" in ${CONFIG_NAME}.`,
    );
  }
  const resolved = list ? undefined : resolveBase(ref as string, repository);
  const suites = [named, config.suites].find(({ length }) => length) ?? projectSuites(repository);
  const settings = settingsFromFlags(suites, withDefaults(config, flags));
  if (!resolved) return interruptible((signal) => listCases(settings, signal));

  const check: Check = {
    repository,
    base: resolved,
    prepare: givenSteps(prepare, config),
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
    return signal.aborted ? EXIT.fine : exitCodeOf(result);
  });
}

/** A command runs in the base's counterpart of the folder where it was written. */
function givenSteps(flag: Flags['prepare'], config: Config): Check['prepare'] {
  const command = flag ?? config.prepare;
  if (command === undefined) return undefined;
  if (command === false || command.trim() === '') return [];
  const folder = flag === undefined ? dirname(config.file ?? '.') : '.';
  return [{ command, cwd: realpathSync.native(folder) }];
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
  const wayOut =
    groups.new.length + groups.unchecked.length > 0
      ? 'No suite could run on the base. If it lacks a build or packages, give --prepare; if it lacks helpers or data, --share. If the code is new, there is no base for it yet.'
      : groups.inconclusive.length > 0
        ? 'No time was reliable enough to compare: mend the warnings above.'
        : 'Every variant was skipped: build the working tree first.';
  throw new UsageError(`The check measured nothing, so it does not pass. ${wayOut}`);
}
