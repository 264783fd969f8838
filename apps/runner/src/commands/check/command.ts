import type { Command } from 'commander';
import { CHECK_OPTIONS } from '../../model/check-options.js';
import { addMeasureOptions, addOptions } from '../measuring/flags.js';

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description(
      'measure the working tree against a commit or a release, and exit 1 if it is slower',
    )
    .argument('[suites...]', "files or folders (default: the config's, else every *.bench.* file)");
  addOptions(command, CHECK_OPTIONS).option('--no-prepare', 'run the base as it is checked out');
  addMeasureOptions(command)
    .addHelpText(
      'after',
      '\nExamples:\n  twinbench check --base main\n  twinbench check --base npm:my-library@1.4.0',
    )
    .action(async (suites: string[], flags) => {
      const { checkAction } = await import('./action.js');
      process.exitCode = await checkAction(suites, flags);
    });
}
