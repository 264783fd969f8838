import { caseLabel, type PlannedCase, type SuiteFile } from '../../model/plan.js';
import type { StartWorker } from '../../model/runtime.js';
import type { VariantDescription } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';
import { type ListedFile, listFiles } from '../../pipeline/plan/list.js';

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
  const suiteIndex =
    listed.suites[planned.suiteIndex]?.name === planned.suite
      ? planned.suiteIndex
      : listed.suites.findIndex(({ name }) => name === planned.suite);
  const suite = listed.suites[suiteIndex];
  if (!suite) return { missing: 'There, the file exports no such suite.' };
  if (suite.variants.some(({ name }) => name === variant.name))
    return { file: listed.file, suiteIndex };
  return { missing: 'There, the suite has no such variant.' };
}
