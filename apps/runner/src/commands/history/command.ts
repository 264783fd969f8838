import { type Command, Option } from 'commander';

export function addHistoryCommand(program: Command): void {
  const file = (): Option =>
    new Option('--file <file>', 'the history').default('twinbench-history.jsonl');
  const history = program
    .command('history')
    .description('keep results over time, and find where they changed')
    .addHelpText(
      'after',
      '\nExample:\n  twinbench history add result.json\n  twinbench history show',
    );
  history
    .command('add')
    .description('append results to the history')
    .argument('<results...>', "result files of run, check or merge, or another tool's")
    .addOption(file())
    .option('--allow-incomplete', 'keep the finished cases of a run that was stopped')
    .addHelpText(
      'after',
      '\nExample:\n  twinbench history add result.json --file data/history.jsonl',
    )
    .action(async (paths, options) => (await import('./add.js')).addAction(paths, options));
  history
    .command('show')
    .description('show each series, its change points, and the chained ratios of checks')
    .addOption(file())
    .option('--filter <text>', 'only cases or variants whose name holds this text')
    .option('--json <file>', 'also save every point, change point and chain to this file')
    .option('--html <file>', 'also draw them in a page that works offline')
    .addHelpText(
      'after',
      '\nExample:\n  twinbench history show --filter "sum size=1000" --html history.html',
    )
    .action(async (options) => (await import('./show.js')).showAction(options));
}
