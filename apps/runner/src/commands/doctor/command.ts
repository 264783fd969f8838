import type { Command } from 'commander';
import { EXIT } from '../../model/exit-codes.js';
import { DEFAULTS } from '../../model/options.js';
import { number, percent, settingsFromFlags } from '../measuring/flags.js';

const BUDGET_SECONDS = 9;

export function addDoctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('say whether this machine is fit to measure on')
    .option('--json [file]', 'also save the findings as JSON; with no file, print only that')
    .option(
      '--threshold <percent>',
      `the difference that it must be able to detect (default: ${DEFAULTS.threshold})`,
      percent,
    )
    .option(
      '--budget <seconds>',
      `how long to compare identical code (default: ${BUDGET_SECONDS})`,
      number,
    )
    .option('--no-lock', 'compare even while another run is measuring')
    .addHelpText('after', '\nExample:\n  twinbench doctor --threshold 1 --json doctor.json')
    .action(async ({ json, ...flags }) => {
      const { budget = BUDGET_SECONDS, threshold, lock } = settingsFromFlags([], flags);
      const { interruptible } = await import('../../system/processes/interruption.js');
      const { doctorAction } = await import('./action.js');
      process.exitCode = await interruptible(async (signal) => {
        await doctorAction({ budget, threshold, lock }, json, signal);
        return EXIT.fine;
      });
    });
}
