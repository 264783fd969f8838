import type { Command } from 'commander';

export function addMergeCommand(program: Command): void {
  program
    .command('merge')
    .description('join the shards of one run')
    .argument('<results...>', 'the result file of each shard')
    .requiredOption('--json <file>', 'where to save the joined result')
    .option('--allow-incomplete', 'merge even if shards are missing or were stopped')
    .addHelpText(
      'after',
      '\nExample:\n  twinbench merge shard-1.json shard-2.json --json result.json',
    )
    .action(async (paths, options) => (await import('./action.js')).mergeAction(paths, options));
}
