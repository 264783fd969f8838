import type { SuiteDescription } from '../../../model/suite.js';
import type { Identified } from '../../../system/benchmark-tools.js';
import type { Benchmark } from './format.js';

/** Numbers the repeats of a name, as the readers of these tools' results do. */
export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let unused = name;
  for (let count = 2; taken.has(unused); count++) unused = `${name} (${count})`;
  return unused;
}

/** How many of the names are this one, but for their numbers. */
function countNamesakes(name: string, names: Iterable<string>): number {
  const stemOf = (one: string): string => one.replace(/ \(\d+\)$/, '');
  const all = new Set(names);
  const stem = stemOf(name);
  // The first of a series has no number. Without it, the numbers are the user's own.
  let count = 1;
  while (all.has(stem) && all.has(`${stem} (${count + 1})`)) count++;
  return count;
}

/** Sorts benchmarks into suites. No name or index depends on a benchmark that comes later. */
export class Catalogue {
  readonly #suites = new Map<string, Map<string, Benchmark>>();

  get isEmpty(): boolean {
    return this.#suites.size === 0;
  }

  add(benchmark: Benchmark): void {
    // A suite's variants all take the same parameters.
    const key = JSON.stringify([benchmark.suite, benchmark.grid ?? {}]);
    const variants = this.#suites.get(key) ?? new Map<string, Benchmark>();
    variants.set(unusedName(benchmark.name || 'anonymous', variants), benchmark);
    this.#suites.set(key, variants);
  }

  find(suiteIndex: number, variant: string): Benchmark | undefined {
    return [...this.#suites.values()][suiteIndex]?.get(variant);
  }

  describe(): SuiteDescription[] {
    const suites = [...this.#suites.values()];
    const titles = suites.flatMap((variants) => [...variants.values()].map(({ suite }) => suite));
    return suites.map((variants) => {
      const all = [...variants];
      const runnable = all.filter(([, { refusal }]) => !refusal);
      const chosen = runnable.find(([, { isBaseline }]) => isBaseline) ?? runnable[0] ?? all[0];
      const [baseline, { suite, grid = {} }] = chosen as [string, Benchmark];
      const suiteCount = countNamesakes(suite, titles);
      return {
        name: suite,
        params: grid,
        fullParams: {},
        baseline,
        variants: all.map(
          ([name]): Identified => ({
            name,
            nodeOptions: [],
            pin: true,
            identity: {
              grid: JSON.stringify(grid),
              namesakes: `${suiteCount} ${countNamesakes(name, variants.keys())}`,
            },
          }),
        ),
      };
    });
  }
}
