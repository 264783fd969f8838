import { caseLabel, type PlannedCase, type SuiteFile } from '../../model/plan.js';
import type { StartWorker } from '../../model/runtime.js';
import type { SuiteDescription, VariantDescription } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';
import { type ListedFile, listFiles } from '../../pipeline/plan/list.js';
import type { Identified } from '../../system/benchmark-tools.js';

const NO_VARIANT = 'There, the suite has no such variant.';
export const RENUMBERED =
  'There, more or fewer benchmarks share its name, so it may be other work. Give each a name of its own.';

/** One variant of one case, to be measured on both sides. */
export interface Comparison {
  planned: PlannedCase;
  variant: VariantDescription;
}

/** Where the base has a comparison's suite, or why it has none. */
export type Counterpart = { file: SuiteFile; suiteIndex: number } | { missing: string };

/** A plan keeps a baseline beside the variants that match a filter, which a check has no use for. */
export function listComparisons(cases: PlannedCase[], filter = ''): Comparison[] {
  return cases.flatMap((planned) =>
    planned.variants
      .filter(({ name }) => `${caseLabel(planned)} ${name}`.includes(filter))
      .map((variant) => ({ planned, variant })),
  );
}

/** On the base, even a syntax error is no bad input: it may be an export that is not there yet. */
export async function listOnBase(file: SuiteFile, startWorker: StartWorker): Promise<ListedFile> {
  try {
    return (await listFiles([file], startWorker, () => {}))[0] as ListedFile;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { file, failure: { status: 'error', message: error.message } };
  }
}

/** One file may export other suites on each side, when it builds them from the code under test. */
export function counterpartOf({ planned, variant }: Comparison, listed: ListedFile): Counterpart {
  if ('failure' in listed) return { missing: listed.failure.message };
  const { file, suites } = listed;
  const named = suites.filter(({ name }) => name === planned.suite);
  if (named.length === 0) return { missing: 'There, the file exports no such suite.' };
  const own = (suite?: SuiteDescription): Identified | undefined =>
    suite?.variants.find(({ name }) => name === variant.name);
  if (!named.some(own)) return { missing: NO_VARIANT };

  const { identity } = variant as Identified;
  if (!identity) {
    const suite = named.find((one) => one === suites[planned.suiteIndex]) ?? named[0];
    return suite && own(suite)
      ? { file, suiteIndex: suites.indexOf(suite) }
      : { missing: NO_VARIANT };
  }
  // Another tool's group is a suite for each set of parameters, and a body may hold on to its own.
  const hasCase = ({ params }: SuiteDescription): boolean =>
    Object.entries(planned.params).every(([key, value]) => params[key]?.includes(value));
  const suite =
    named.find((one) => own(one)?.identity?.grid === identity.grid) ??
    named.find((one) => own(one) && hasCase(one));
  if (!suite) return { missing: 'There, the benchmark has no such parameters.' };
  if (own(suite)?.identity?.namesakes !== identity.namesakes) return { missing: RENUMBERED };
  return { file, suiteIndex: suites.indexOf(suite) };
}
