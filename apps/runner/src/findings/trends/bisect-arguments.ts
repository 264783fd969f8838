import type { ChangePoint, Run, Series } from '../../model/trends.js';

// What a series' name may have after the suite and its parameters.
const SUFFIX = /(?: in (?<file>\S+\.[cm]?[jt]sx?)(?: \{.*\})?)?(?: --wasm-tier (?<tier>\w+))?$/;

/** The arguments of `twinbench` that find a change point's commit, if it lies between two. */
export function bisectArguments(
  series: Pick<Series, 'case' | 'variant'>,
  { fromRun, toRun, ratio }: ChangePoint,
  runs: Run[],
): string[] | undefined {
  const [good, bad] = [fromRun, toRun].map((run) => runs[run]?.commit?.sha.slice(0, 12));
  if (!good || !bad || good === bad) return undefined;
  const { file, tier } = SUFFIX.exec(series.case)?.groups ?? {};
  const label = series.case.replace(SUFFIX, '');
  const [suite = '', ...params] = label.split(/ (?=[\w-]+=)/);
  // A series has its parameters sorted, and a filter sees them in the suite's own order.
  const filter = params.length > 1 ? suite : `${label} ${series.variant}`;
  return [
    'bisect',
    ...(file ? [file.replace(/^-/, './-')] : []),
    ...['--good', good, '--bad', bad],
    ...(ratio < 1 ? ['--faster'] : []),
    ...['--filter', filter],
    ...params.flatMap((param) => ['--param', param]),
    ...(tier ? ['--wasm-tier', tier] : []),
  ];
}
