import { Command } from 'commander';
import { withNeighbours } from '../accuracy/neighbours.mjs';
import { count, repeatScenarios } from '../accuracy/repeat.mjs';
import { check, withRepository } from './attempt.mjs';
import { projectFiles } from './project.mjs';
import { scenarios } from './scenarios.mjs';
import { tabulate } from './tables.mjs';

const program = new Command('pnpm bench:regressions')
  .description('Checks commits whose right answer is known: 5% more work, or only a comment.')
  .option('--runs <count>', 'runs of each scenario', count, 20);

const records = await repeatScenarios(program, scenarios, {
  async measure(scenario) {
    const commits = [projectFiles(), projectFiles(scenario.change)];
    const { result: _, ...checked } = await withRepository(commits, (cwd) =>
      withNeighbours(scenario, () => check(cwd)),
    );
    return { scenario: scenario.name, ...checked };
  },
  describe({ status, seconds, suites }) {
    const each = suites.map(
      ({ suite, outcome, ratio }) => `${suite} ${outcome} ${ratio?.toFixed(3)}`,
    );
    return `exit ${status} in ${seconds.toFixed(1)} s; ${each.join(', ')}`;
  },
});
console.log(tabulate(records));
