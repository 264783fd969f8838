import type { Command } from 'commander';
import { hasFailed, subjectsOf } from '../../findings/subjects.js';
import { EXIT } from '../../model/exit-codes.js';
import type { Settings } from '../../model/settings.js';
import { BUILT_IN_NAMES } from '../../pipeline/plan/locate.js';
import { interruptible } from '../../system/processes/interruption.js';
import { readConfig, withDefaults } from '../measuring/config/read.js';
import { addMeasureOptions, settingsFromFlags } from '../measuring/flags.js';
import { listCases } from '../measuring/list-cases.js';
import { measureAndSave } from '../measuring/measure-and-save.js';

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('measure suites and compare their variants')
    .argument(
      '[suites...]',
      `files, folders or built-ins: ${BUILT_IN_NAMES.join(', ')} (default: the config's, else the built-ins)`,
    );
  addMeasureOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  twinbench run sum.bench.ts --param size=1000 --json result.json',
    )
    .action(async (suites: string[], { list, details = false, ...flags }) => {
      const config = readConfig('run');
      const chosen = suites.length > 0 ? suites : config.suites;
      const settings = settingsFromFlags(chosen, withDefaults(config, flags));
      process.exitCode = await interruptible((signal) =>
        list ? listCases(settings, signal) : measure(settings, details, signal),
      );
    });
}

async function measure(settings: Settings, details: boolean, signal: AbortSignal): Promise<number> {
  const result = await measureAndSave(settings, signal, details);
  return subjectsOf(result).some(hasFailed) ? EXIT.variantFailed : EXIT.fine;
}
