import { type Command, InvalidArgumentError } from 'commander';
import { EXIT } from '../../model/exit-codes.js';
import { DEFAULTS } from '../../model/options.js';
import { UsageError } from '../../model/usage-error.js';
import { percent } from '../measuring/flags.js';
import type { CompareOptions } from './files.js';

// Runs of the same code on one VM have differed by up to 67%.
const DRIFT_PERCENT = 70;
// Lower than a run's, because the allowance for drift is already a worst case.
const CONFIDENCE_PERCENT = 95;

function percentage(least: number, below = Infinity): (text: string) => number {
  return (text) => {
    const value = percent(text);
    if (typeof value === 'number' && value >= least && value < below) return value;
    const limit = below === Infinity ? '' : ` and below ${below}`;
    throw new InvalidArgumentError(`Give a percentage, at least ${least}${limit}.`);
  };
}

export function addCompareCommand(program: Command): void {
  const [above0, above50] = [percentage(0), percentage(50, 100)];
  const { threshold } = DEFAULTS;
  program
    .command('compare')
    .description('compare two stored results, unpaired')
    .argument('<old>', 'the earlier result file')
    .argument('<new>', 'the later one')
    .option('--drift <percent>', 'how far runs of the same code may differ', above0, DRIFT_PERCENT)
    .option('--threshold <percent>', 'the smallest difference that counts', above0, threshold)
    .option('--confidence <percent>', 'for all comparisons together', above50, CONFIDENCE_PERCENT)
    .option('--allow-different-machines', 'compare results from different machines')
    .option('--allow-incomplete', 'compare the finished cases of a run that was stopped')
    .addHelpText('after', '\nExample:\n  twinbench compare last-week.json today.json')
    .action(async (oldPath: string, newPath: string, options: CompareOptions) => {
      process.exitCode = await compare(oldPath, newPath, options);
    });
}

async function compare(oldPath: string, newPath: string, options: CompareOptions): Promise<number> {
  const { compareFiles } = await import('./files.js');
  const { renderComparison } = await import('../../report/terminal/comparison.js');
  const { terminalFor } = await import('../../report/terminal/layout.js');
  const comparison = compareFiles(oldPath, newPath, options);
  const text = renderComparison(comparison, options, terminalFor(process.stdout, process.env));
  if (text) console.log(text);
  if (comparison.broken.length > 0) return EXIT.variantFailed;
  const all = [...comparison.compared, ...comparison.metrics];
  if (all.some(({ verdict }) => verdict === 'slower')) return EXIT.regression;
  if (comparison.compared.length > 0) return EXIT.fine;
  throw new UsageError(
    `Nothing could be compared: no variant of any case has a time in both ${oldPath} and ${newPath}. Give results of the same suites and parameters.`,
  );
}
