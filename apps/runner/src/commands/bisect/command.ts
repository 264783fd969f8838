import type { Command } from 'commander';
import { CHECK_OPTIONS } from '../../model/check-options.js';
import { OPTIONS } from '../../model/options.js';
import { addOptions } from '../measuring/flags.js';

export function addBisectCommand(program: Command): void {
  const command = program
    .command('bisect')
    .description('find the commit that made a benchmark slower, and exit 1 if there is one')
    .argument('[suites...]', 'files or folders (default: those of `check`)')
    .requiredOption('--good <ref>', 'a commit from before the slowdown')
    .option('--bad <ref>', 'a commit that is slow', 'HEAD')
    .option('--faster', 'look for a speed-up from --good to --bad')
    .option('--json [file]', 'also save what was found; with no file, print only that');
  const { prepare, cache, share } = CHECK_OPTIONS;
  const { filter, params, full, threshold, confidence, budget, timeout, seed, lock, wasmTier } =
    OPTIONS;
  addOptions(command, { prepare, cache, share }).option(
    '--no-prepare',
    'run each commit as it is checked out',
  );
  addOptions(command, {
    filter,
    params,
    full,
    threshold,
    confidence,
    budget,
    timeout,
    seed,
    lock,
    wasmTier,
  })
    .addHelpText('after', '\nExample:\n  twinbench bisect --good v1.4.0')
    .action(async (suites: string[], flags) => {
      const { bisectAction } = await import('./action.js');
      process.exitCode = await bisectAction(suites, flags);
    });
}
