import { type Command, Option } from 'commander';

/** The action passes its inputs in variables, which no shell splits or rewrites. */
function input(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`TWINBENCH_${option.name().toUpperCase().replaceAll('-', '_')}`);
}

function yesOrNo(name: string, description: string): Option {
  return input(`--${name} <boolean>`, description).choices(['true', 'false']).default('true');
}

export function addGithubCommand(program: Command): void {
  const example = (args: string): string => `\nExample:\n  twinbench github ${args}`;
  const github = program
    .command('github')
    .description('the steps of the GitHub action')
    .addHelpText('after', example('check'));

  github
    .command('check')
    .description("fetch the event's base, run check, and write the reports")
    .addOption(input('--base <ref>', "measure against this instead of the event's base"))
    .addOption(input('--prepare <command>', 'what installs and builds the base'))
    .addOption(input('--arguments <lines>', 'suites and options for check, one on each line'))
    .addOption(yesOrNo('fail-on-regression', 'whether a regression exits 1'))
    .addOption(yesOrNo('profile', 'whether to profile confirmed regressions'))
    .addHelpText('after', example('check --arguments benchmarks'))
    .action(async (inputs) => {
      const { interruptible } = await import('../../system/processes/interruption.js');
      const { checkStep } = await import('./check-step.js');
      process.exitCode = await interruptible((signal) => checkStep(inputs, signal));
    });

  github
    .command('publish')
    .description('write the job summary, and the comment if GITHUB_TOKEN allows')
    .addOption(input('--folder <path>', 'the output of github check').makeOptionMandatory())
    .addOption(input('--name <name>', 'each name keeps a comment of its own').default('twinbench'))
    .addOption(input('--artifact-url <url>', 'where the reports were uploaded'))
    .addOption(yesOrNo('comment', 'whether to comment'))
    .addHelpText('after', example('publish --folder "$FOLDER"'))
    .action(async (inputs) => {
      const { publishStep } = await import('./publish-step.js');
      await publishStep(inputs);
    });

  github
    .command('history')
    .description('add a result to the history on a data branch, and push it')
    .addOption(input('--result <file>', 'the result to add').makeOptionMandatory())
    .addOption(input('--branch <name>', 'it is made if it is missing').makeOptionMandatory())
    .addHelpText('after', example('history --result result.json --branch benchmark-data'))
    .action(async ({ result, branch }) => {
      const { historyStep } = await import('./history-step.js');
      await historyStep(result, branch);
    });
}
