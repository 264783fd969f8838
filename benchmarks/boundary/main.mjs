import { Command } from 'commander';
import { run, UsageError } from 'twinbench';
import { readResult } from '../../apps/runner/dist/system/read-result.js';
import { boundaryCases, tableOf } from './table.mjs';

const program = new Command('pnpm bench:boundary')
  .description('Prints the table of docs/boundary.md.')
  .argument('[result]', 'a result of `twinbench run boundary` (default: run it now)')
  .option('--trials <count>', 'trials of each case', '12')
  .option('--json <file>', "save the run's result")
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse();
const [file] = program.args;
const { trials, json } = program.opts();

async function obtain() {
  if (file !== undefined) return readResult(file);
  // Left to itself, a run stops at a verdict, which a ratio of 10 has while its interval is wide.
  const onCase = ({ suite, params }) => console.error(suite, ...Object.values(params));
  return run('boundary', { trials: Number(trials), json, onCase, onNotice: console.error });
}

const result = await obtain().catch((error) => {
  if (!(error instanceof UsageError)) throw error;
  program.error(error.message);
});
const cases = boundaryCases(result);
if (cases.length === 0) {
  program.error(
    `${file} has no case of the suite. Make one with \`twinbench run boundary --json FILE\`.`,
  );
}
for (const { suite, params, variants } of cases) {
  for (const { name, status, message, warnings } of variants) {
    const where = [suite, ...Object.values(params), name].join(' ');
    for (const warning of warnings) console.error(`${where}, ${warning.code}: ${warning.message}`);
    if (status === 'ok' || status === 'skipped') continue;
    console.error(`${where}, ${status}: ${message}`);
    process.exitCode = 3;
  }
}
console.log(tableOf(result));
