import { estimateRatio } from '../../method/estimate.js';
import { groupBy } from '../../model/group-by.js';
import { sharedNames } from '../../model/namesakes.js';
import { reliableVariants } from '../../model/reliability.js';
import type { BackendComparison } from '../../model/result.js';
import type { StoredCase, StoredMeasured } from '../../model/stored-result.js';
import {
  type ComparedPair,
  comparedPairs,
  findTwins,
  summaryRows,
  type Twins,
} from '../../model/twins.js';
import { type Estimate, judge, meanOfEstimates, toRatio } from '../../stats/ratio.js';

type Measured = Twins<StoredMeasured> & { of: StoredCase };
type Mean = Pick<BackendComparison, 'cases' | 'ratio' | 'verdict' | 'range'>;

/** Compares WASM with native for each suite and algorithm. `alpha` is each row's chance of error. */
export function compareBackends(
  cases: StoredCase[],
  threshold: number,
  alpha: number,
): BackendComparison[] {
  const all = cases.flatMap((of) =>
    findTwins(reliableVariants(of)).map((pair): Measured => ({ of, ...pair })),
  );
  const shared = sharedNames(cases);
  const mean = (twins: [Measured, ...Measured[]]): Mean => {
    // Pairs of one case share their trials, so they are averaged before the cases are.
    const perCase = groupBy(twins, ({ of }) => of.params).map(estimate);
    const shown = twins.length === 1 ? inItsCase(twins[0]) : undefined;
    const ratio = shown?.ratio ?? toRatio(meanOfEstimates(perCase), alpha);
    const each = twins.map((pair) => Math.exp(estimate([pair]).mean));
    return {
      cases: perCase.length,
      ratio,
      verdict: shown?.verdict ?? judge(ratio, threshold),
      range: [Math.min(...each), Math.max(...each)],
    };
  };
  const rows = groupBy(summaryRows(all), ({ twins: [{ of }], algorithm }) => [
    of.file,
    of.suite,
    algorithm,
  ]);
  return rows.map(([{ twins, algorithm }, target, compiler]) => ({
    suite: twins[0].of.suite,
    ...(shared.has(twins[0].of.suite) && { file: twins[0].of.file }),
    algorithm,
    ...mean(twins),
    ...(target &&
      compiler && {
        split: {
          target: mean(target.twins),
          compiler: mean(compiler.twins),
          language: languageOf(compiler.twins),
        },
      }),
  }));
}

/** Other compilers' names, such as clang's, do not tell the language. */
function languageOf(twins: Measured[]): string | undefined {
  const language = 'AssemblyScript';
  return twins.every(({ wasm }) => wasm.toolchain?.compiler.startsWith(language))
    ? language
    : undefined;
}

function estimate(twins: Measured[]): Estimate {
  return estimateRatio(twins.map(({ wasm, native }) => [wasm.trials, native.trials]));
}

/** One comparison has one interval, so a row of one pair repeats what its case says. */
function inItsCase({ of, wasm, native }: Measured): ComparedPair | undefined {
  return comparedPairs(of.twins).find(
    (pair) => pair.wasm === wasm.name && pair.native === native.name,
  );
}
