import type { SuiteDescription } from '../../../model/suite.js';
import type { Benchmark } from './format.js';

/** Numbers the repeats of a name, as the readers of these tools' results do. */
export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let unused = name;
  for (let count = 2; taken.has(unused); count++) unused = `${name} (${count})`;
  return unused;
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
    return [...this.#suites.values()].map((variants) => {
      const all = [...variants];
      const runnable = all.filter(([, { refusal }]) => !refusal);
      const chosen = runnable.find(([, { isBaseline }]) => isBaseline) ?? runnable[0] ?? all[0];
      const [baseline, { suite, grid = {} }] = chosen as [string, Benchmark];
      return {
        name: suite,
        params: grid,
        fullParams: {},
        baseline,
        variants: all.map(([name]) => ({ name, nodeOptions: [], pin: true })),
      };
    });
  }
}
