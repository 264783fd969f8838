import { hasFailed, subjectsOf } from '../../findings/subjects.js';
import { EXIT } from '../../model/exit-codes.js';
import type { Settings } from '../../model/settings.js';
import { interruptible } from '../../system/processes/interruption.js';
import { readConfig, withDefaults } from '../measuring/config/read.js';
import { settingsFromFlags } from '../measuring/flags.js';
import { listCases } from '../measuring/list-cases.js';
import { measureAndSave } from '../measuring/measure-and-save.js';
import { mentionOwnBenchmarks } from './own-benchmarks.js';

interface Flags extends Record<string, unknown> {
  list?: boolean;
  details?: boolean;
  lock?: boolean;
}

export async function runAction(
  suites: string[],
  { list, details = false, ...flags }: Flags,
): Promise<number> {
  const config = readConfig('run');
  const chosen = suites.length > 0 ? suites : config.suites;
  const settings = settingsFromFlags(chosen, withDefaults(config, flags));
  if (chosen.length === 0) await mentionOwnBenchmarks();
  return interruptible((signal) =>
    list ? listCases(settings, signal) : measure(settings, details, signal),
  );
}

async function measure(settings: Settings, details: boolean, signal: AbortSignal): Promise<number> {
  const result = await measureAndSave(settings, signal, details);
  return subjectsOf(result).some(hasFailed) ? EXIT.variantFailed : EXIT.fine;
}
