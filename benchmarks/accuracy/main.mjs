import { Command } from 'commander';
import { runContest } from './contest.mjs';
import { compareLanguages } from './languages.mjs';
import { count, repeatScenarios } from './repeat.mjs';
import { scenarios } from './scenarios.mjs';
import { tabulate } from './tables.mjs';

const program = new Command('pnpm bench:accuracy')
  .description('Measures pairs whose right ratio is known, with twinbench and its peers.')
  .option('--runs <count>', 'runs of each scenario; one run of all takes about 8 minutes', count, 5)
  .option('--no-peers', 'run twinbench alone');

function describe({ twinbench, typeScriptCost }) {
  if (!twinbench) return typeScriptCost.toFixed(3);
  const { verdict, ratio, seconds, trials } = twinbench;
  return `${verdict}, ${ratio.estimate.toFixed(4)}, ${trials} trials in ${seconds.toFixed(1)} s`;
}

const records = await repeatScenarios(program, scenarios, {
  measure: (scenario) =>
    scenario.comparesLanguages
      ? compareLanguages(scenario)
      : runContest(scenario, program.opts().peers),
  describe,
});
console.log(tabulate(records));
