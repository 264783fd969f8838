import { type Command, Option } from 'commander';
import { FORMATS } from '../../report/formats/registry.js';

export function addReportCommand(program: Command): void {
  const formats = Object.entries(FORMATS).map(
    ([name, { purpose }]) => `  ${name.padEnd(25)}${purpose}`,
  );
  program
    .command('report')
    .description('render a saved result, for people or for other tools')
    .argument('<result>', "a result file of run, check or merge, or another tool's")
    .addOption(
      new Option('--format <name>', 'see below').choices(Object.keys(FORMATS)).default('table'),
    )
    .option('--out <file>', 'write to this file instead of standard output')
    .option('--details', 'in a table, also the tail, CPU time, heap bytes and set-up times')
    .addHelpText(
      'after',
      `\nFormats:\n${formats.join('\n')}\n\nExample:\n  twinbench report result.json --format markdown --out report.md`,
    )
    .action(async (path: string, { format, ...options }) => {
      const { writeReport } = await import('./write-report.js');
      await writeReport(path, format, options);
    });
}
