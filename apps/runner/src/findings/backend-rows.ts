import type { BackendComparison } from '../model/result.js';
import type { Factor } from '../model/twins.js';

export type BackendRow = BackendComparison & { factor?: Factor };

export const SPLIT_LEGEND =
  'What WASM itself costs is wasm-clang ÷ native: one source on two targets, each with its own compiler. What the language below it costs is wasm ÷ wasm-clang.';

/**
 * The rows of the summary. It leaves out a suite's only algorithm, which has the suite's own figures.
 * A split ratio is followed by its two factors, each with its label in place of an algorithm.
 */
export function backendRows(backends: BackendComparison[]): BackendRow[] {
  return backends
    .filter(({ algorithm, ratio }, index) => {
      const [before, after] = [backends[index - 1], backends[index + 1]];
      const isAlone = before?.algorithm === undefined && after?.algorithm === undefined;
      return algorithm === undefined || !isAlone || ratio.estimate !== before?.ratio.estimate;
    })
    .flatMap((row) => [row, ...factorRows(row)]);
}

function factorRows({ split, ...row }: BackendComparison): BackendRow[] {
  if (!split) return [];
  const { target, compiler, language = 'its compiler' } = split;
  const indent = row.algorithm === undefined ? '' : '· ';
  return [
    { ...row, ...target, factor: 'target', algorithm: `${indent}WASM itself` },
    { ...row, ...compiler, factor: 'compiler', algorithm: indent + language },
  ];
}
