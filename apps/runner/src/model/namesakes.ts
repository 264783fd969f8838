import type { Params } from '@twinbench/kernel';
import { groupBy } from './group-by.js';
import { caseLabel, type PlannedCase } from './plan.js';

interface Located {
  suite: string;
  file?: string;
}

export type Labeller = (of: Located & { params?: Params }) => string;

/** The names that suites in different files share. */
export function sharedNames(cases: Located[]): Set<string> {
  const shared = groupBy(cases, ({ suite }) => suite).filter((group) =>
    group.some(({ file }) => file !== group[0].file),
  );
  return new Set(shared.map(([{ suite }]) => suite));
}

/** Labels cases for people, adding the file where the suite's name does not tell them apart. */
export function labellerFor(cases: Located[]): Labeller {
  const shared = sharedNames(cases);
  return (of) => labelWithFile({ ...of, file: shared.has(of.suite) ? of.file : undefined });
}

export const labelWithFile: Labeller = ({ suite, file, params = {} }) =>
  caseLabel({ suite, params }) + (file ? ` in ${file}` : '');

export function located({ suite, params, file }: PlannedCase): Located & { params: Params } {
  return { suite, params, file: file.label };
}
