import { estimateRatio } from '../../method/estimate.js';
import { groupBy } from '../../model/group-by.js';
import { sharedNames } from '../../model/namesakes.js';
import { reliableVariants } from '../../model/reliability.js';
import type { BackendComparison, TwinComparison } from '../../model/result.js';
import type { StoredCase, StoredMeasured } from '../../model/stored-result.js';
import { findTwins, summaryRows, type Twins } from '../../model/twins.js';
import { type Estimate, judge, meanOfEstimates, toRatio } from '../../stats/ratio.js';

type Measured = Twins<StoredMeasured> & { of: StoredCase };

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
  return summaryRows(all).map(({ twins, algorithm }) => {
    // Pairs of one case share their trials, so they are averaged before the cases are.
    const perCase = groupBy(twins, ({ of }) => of.params).map(estimate);
    const shown = twins.length === 1 ? inItsCase(twins[0]) : undefined;
    const ratio = shown?.ratio ?? toRatio(meanOfEstimates(perCase), alpha);
    const each = twins.map((pair) => Math.exp(estimate([pair]).mean));
    return {
      suite: twins[0].of.suite,
      ...(shared.has(twins[0].of.suite) && { file: twins[0].of.file }),
      algorithm,
      cases: perCase.length,
      ratio,
      verdict: shown?.verdict ?? judge(ratio, threshold),
      range: [Math.min(...each), Math.max(...each)],
    };
  });
}

function estimate(twins: Measured[]): Estimate {
  return estimateRatio(twins.map(({ wasm, native }) => [wasm.trials, native.trials]));
}

/** One comparison has one interval, so a row of one pair repeats what its case says. */
function inItsCase({ of, wasm, native }: Measured): TwinComparison | undefined {
  return of.twins?.find((pair) => pair.wasm === wasm.name && pair.native === native.name);
}
