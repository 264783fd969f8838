import * as z from '../../vendor/zod.js';
import { someHas, time } from './fields.js';
import type { Benchmark, ResultFormat } from './format.js';
import { NS_PER } from './units.js';

const benchmark = z.object({ name: z.string(), mean: time.nullish(), rme: z.number().nullish() });
const group = z.object({ fullName: z.string(), benchmarks: z.array(benchmark) });
const schema = z.object({
  files: z.array(z.object({ filepath: z.string(), groups: z.array(group) })),
});

const SEPARATOR = ' > ';

/** Times are in milliseconds. Skipped benchmarks are not listed. */
export const vitestOutput: ResultFormat = {
  label: 'vitest 1 to 4 (vitest bench --outputJson FILE)',
  recognises: ({ files }) => someHas(files, 'groups'),
  read(json) {
    // Sorted, since the order of the files varies and decides how namesakes are numbered.
    const files = schema.parse(json).files.sort((a, b) => (a.filepath < b.filepath ? -1 : 1));
    return [{ benchmarks: files.flatMap(({ groups }) => groups.flatMap(benchmarksOf)) }];
  },
};

/** A full name is the file's path in its project, then each `describe`. */
function benchmarksOf({ fullName, benchmarks }: z.infer<typeof group>): Benchmark[] {
  const [path = '', ...titles] = fullName.split(SEPARATOR);
  const file = path.replaceAll('\\', '/');
  return benchmarks.map(({ name, mean, rme }) => ({
    suite: titles.join(SEPARATOR) || file,
    file,
    name,
    outcome:
      typeof mean === 'number'
        ? { nsPerCall: mean * NS_PER.ms, margin: (rme ?? 0) / 100 }
        : { status: 'error', message: 'vitest recorded no time, as when a benchmark throws.' },
  }));
}
