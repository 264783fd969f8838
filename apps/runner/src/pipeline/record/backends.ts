import { estimateRatio } from '../../method/pauses.js';
import { groupBy } from '../../model/group-by.js';
import { reliableVariants } from '../../model/reliability.js';
import type { BackendComparison } from '../../model/result.js';
import type { StoredCase, StoredMeasured } from '../../model/stored-result.js';
import { judge, meanOfEstimates, type Pair, toRatio } from '../../stats/ratio.js';

interface Twins {
  measured: StoredCase;
  algorithm: string | undefined;
  pair: Pair;
}

/** Compares WASM with native for each suite, counting only variants of the same algorithm. */
export function compareBackends(
  cases: StoredCase[],
  threshold: number,
  alpha: number,
): BackendComparison[] {
  const groups = groupBy(cases.flatMap(findTwins), ({ measured }) => [
    measured.file,
    measured.suite,
  ]).flatMap((suite): { twins: Twins[]; algorithm?: string }[] => {
    const algorithms = groupBy(suite, ({ algorithm }) => algorithm)
      .map((twins) => ({ twins, algorithm: twins[0].algorithm }))
      .filter(({ algorithm }) => algorithm !== undefined);
    return [{ twins: suite }, ...algorithms];
  });
  return groups.map(({ twins, algorithm }) => {
    // Pairs of one case share their trials, so they are averaged before the cases are.
    const perCase = groupBy(twins, ({ measured }) => measured.params).map((group) =>
      estimateRatio(group.map(({ pair }) => pair)),
    );
    const ratio = toRatio(meanOfEstimates(perCase), alpha / groups.length);
    const each = twins.map(({ pair }) => Math.exp(estimateRatio([pair]).mean));
    return {
      suite: (twins[0] as Twins).measured.suite,
      algorithm,
      cases: perCase.length,
      ratio,
      verdict: judge(ratio, threshold),
      range: [Math.min(...each), Math.max(...each)],
    };
  });
}

function findTwins(measured: StoredCase): Twins[] {
  // Variants that are simply called `wasm` and `native` are twins without saying so.
  const candidates = reliableVariants(measured).filter(
    ({ name, backend, algorithm }) => algorithm !== undefined || name === backend,
  );
  const on = (backend: string): StoredMeasured[] =>
    candidates.filter((one) => one.backend === backend);
  return on('wasm').flatMap((wasm) =>
    on('native')
      .filter((native) => native.algorithm === wasm.algorithm)
      .map(
        (native): Twins => ({
          measured,
          algorithm: wasm.algorithm,
          pair: [wasm.trials, native.trials],
        }),
      ),
  );
}
