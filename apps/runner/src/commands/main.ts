import { writeFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { EXIT } from '../model/exit-codes.js';
import { REFUSAL_VARIABLE, UsageError } from '../model/usage-error.js';
import { VERSION } from '../model/version.js';
import { passOnOptions } from '../runtimes/node/inherited-options.js';
import { reasonOf } from '../system/write-file.js';
import { addBisectCommand } from './bisect/command.js';
import { addCheckCommand } from './check/command.js';
import { addCompareCommand } from './compare/command.js';
import { addDoctorCommand } from './doctor/command.js';
import { addGithubCommand } from './github/command.js';
import { addHistoryCommand } from './history/command.js';
import { addInitCommand } from './init/command.js';
import { addMergeCommand } from './merge/command.js';
import { addReportCommand } from './report/command.js';
import { addRunCommand } from './run/command.js';
import { suggestChoices } from './suggestions.js';

// The run goes on without its printed output, since its result is also saved. A closed pipe, as in
// `twinbench run | head`, is no fault at all.
process.stderr.on('error', () => {});
process.stdout.on('error', () => {});
process.stdout.once('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`Cannot write to standard output: ${reasonOf(error)}. The result is still saved.`);
  process.once('exit', () => {
    process.exitCode ||= EXIT.usage;
  });
});

const program = new Command('twinbench')
  .description('Paired benchmarks whose verdicts hold on a noisy machine.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('after', '\nExample:\n  twinbench run sum.bench.ts')
  .exitOverride();
addRunCommand(program);
addCheckCommand(program);
addBisectCommand(program);
addCompareCommand(program);
addHistoryCommand(program);
addReportCommand(program);
addGithubCommand(program);
addMergeCommand(program);
addDoctorCommand(program);
addInitCommand(program);
suggestChoices(program);

passOnOptions(process.execArgv);

const refusalFile = process.env[REFUSAL_VARIABLE];
delete process.env[REFUSAL_VARIABLE];

/** A promise and no `await`, which the CommonJS bundle of this file could not hold. */
export const finished: Promise<unknown> = program.parseAsync().catch(refuse);

async function refuse(error: unknown): Promise<void> {
  if (!(error instanceof UsageError || error instanceof CommanderError)) throw error;
  if (error instanceof UsageError) {
    const { plainLines } = await import('../report/terminal/layout.js');
    console.error(plainLines(error.message));
  }
  if (refusalFile) writeFileSync(refusalFile, error.message);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.usage;
}
