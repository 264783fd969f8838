import type { BackendComparison } from '../model/result.js';

/** Leaves out a suite's only algorithm, which has the suite's own figures. */
export function backendRows(backends: BackendComparison[]): BackendComparison[] {
  return backends.filter(({ algorithm, ratio }, index) => {
    const [before, after] = [backends[index - 1], backends[index + 1]];
    const isAlone = before?.algorithm === undefined && after?.algorithm === undefined;
    return algorithm === undefined || !isAlone || ratio.estimate !== before?.ratio.estimate;
  });
}
