import type { Command } from 'commander';
import { BUILT_IN_NAMES } from '../../pipeline/plan/built-ins.js';
import { addMeasureOptions } from '../measuring/flags.js';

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
    .action(async (suites: string[], flags) => {
      const { runAction } = await import('./action.js');
      process.exitCode = await runAction(suites, flags);
    });
}
