import { caseLabel, type Plan, type PlannedCase } from '../../model/plan.js';
import type { Settings } from '../../model/settings.js';
import { didYouMean } from '../../model/suggest.js';
import type { Grid, VariantDescription } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';
import { withoutUnbuiltClang } from './clang-variants.js';
import { chooseGrid, combinations, countCases } from './grid.js';
import type { ListedFile } from './list.js';

// At a few seconds a case, this is most of a day.
const MAX_CASES = 10_000;

/** `leftOut` is a line for the user about variants that this installation lacks. */
export function planRun(
  files: ListedFile[],
  { full, filter, params }: Settings,
): Plan & { leftOut?: string } {
  const { kept: listed, why: leftOut } = withoutUnbuiltClang(files);
  const broken = listed.filter((entry) => 'failure' in entry);
  const suites = listed.flatMap((entry) =>
    ('suites' in entry ? entry.suites : []).map((suite, suiteIndex) => ({
      file: entry.file,
      suiteIndex,
      suite,
      grid: chooseGrid(suite, full, params),
    })),
  );
  // What a broken file would have offered is unknown, and its failure is the better message.
  if (broken.length === 0)
    refuseUnknownParams(
      params,
      suites.map(({ grid }) => grid),
    );

  let count = 0;
  for (const { file, suite, grid } of suites) {
    count += countCases(grid);
    if (count <= MAX_CASES) continue;
    throw new UsageError(
      `${file.label}: "${suite.name}" brings the run to ${count.toLocaleString('en')} cases, and the limit is ` +
        `${MAX_CASES.toLocaleString('en')}. List fewer values, or choose some with --param name=value.`,
    );
  }

  const all = suites.flatMap(({ file, suiteIndex, suite: { name, baseline, variants }, grid }) =>
    combinations(grid).map((values) => ({
      file,
      suiteIndex,
      suite: name,
      params: values,
      baseline,
      variants,
    })),
  );
  const cases = filter === undefined ? all : all.flatMap((planned) => narrow(planned, filter));
  if (cases.length === 0 && broken.length === 0) {
    const advice = filter?.includes('clang') ? leftOut : undefined;
    throw new UsageError(
      `--filter "${filter}" matches no case or variant. ${advice ?? '--list shows them.'}`,
    );
  }
  return { cases, broken, ...(leftOut && { leftOut }) };
}

function refuseUnknownParams(params: Grid, grids: Grid[]): void {
  const known = new Set(grids.flatMap((grid) => Object.keys(grid)));
  const unknown = Object.keys(params).find((name) => !known.has(name));
  if (unknown === undefined) return;
  const offer = known.size > 0 ? `They have: ${[...known].join(', ')}.` : 'They have none.';
  throw new UsageError(
    `--param ${unknown}: no suite in this run has that parameter. ${offer}${didYouMean(unknown, [...known])}`,
  );
}

/** A case that matches stays whole. Variants that match stay, with the baseline beside them. */
function narrow(planned: PlannedCase, filter: string): PlannedCase[] {
  const label = caseLabel(planned);
  const matches = ({ name }: VariantDescription): boolean => `${label} ${name}`.includes(filter);
  if (!planned.variants.some(matches)) return [];
  const variants = planned.variants.filter((one) => matches(one) || one.name === planned.baseline);
  return [{ ...planned, variants }];
}
