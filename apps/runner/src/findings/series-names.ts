import { groupBy } from '../model/group-by.js';
import { caseLabel } from '../model/plan.js';
import type { StoredCase, StoredResult, StoredVariant } from '../model/stored-result.js';

/** One variant of one case, under a name that finds it again in another result. */
export interface Entry {
  name: string;
  variant: StoredVariant;
  measured: StoredCase;
}

type Namer = (measured: StoredCase) => string;

const sortedParams = ({ params }: StoredCase): StoredCase['params'] =>
  Object.fromEntries(Object.entries(params).sort(([a], [b]) => (a < b ? -1 : 1)));
const label: Namer = (one) => caseLabel({ suite: one.suite, params: sortedParams(one) });
const inFile: Namer = (one) => `${label(one)} in ${(one.file ?? '').replaceAll('\\', '/')}`;
// `1` and `'1'` print alike.
const withTypes: Namer = (one) => `${inFile(one)} ${JSON.stringify(sortedParams(one))}`;

/**
 * The entries of each result. A name outlasts moving the suite's file and reordering its parameters,
 * unless a result has two cases that only such things tell apart.
 */
export function entriesOf(results: StoredResult[]): Entry[][] {
  const [sharedLabels, sharedFiles] = [label, inFile].map((namer) => clashes(results, namer));
  const nameOf: Namer = (one) => {
    if (!sharedLabels?.has(label(one))) return label(one);
    return sharedFiles?.has(inFile(one)) ? withTypes(one) : inFile(one);
  };
  return results.map(({ cases }) => {
    const seen = new Map<string, number>();
    return cases.flatMap((measured) =>
      ownVariants(measured).map((variant) => {
        const name = nameOf(measured);
        const key = entryKey({ name, variant });
        const count = (seen.get(key) ?? 0) + 1;
        seen.set(key, count);
        return { name: count === 1 ? name : `${name} (${count})`, variant, measured };
      }),
    );
  });
}

export function entryKey({ name, variant }: Pick<Entry, 'name' | 'variant'>): string {
  return JSON.stringify([name, variant.name]);
}

/** The base's side of a check belongs to another commit. */
function ownVariants({ check, variants }: StoredCase): StoredVariant[] {
  return check ? [{ ...(variants.at(-1) as StoredVariant), name: check.variant }] : variants;
}

function clashes(results: StoredResult[], namer: Namer): Set<string> {
  const groups = results.flatMap(({ cases }) => groupBy(cases, namer));
  return new Set(
    groups.filter((group) => new Set(group.map(withTypes)).size > 1).map(([one]) => namer(one)),
  );
}
