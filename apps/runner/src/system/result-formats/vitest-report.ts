import * as z from '../../vendor/zod.js';
import { epochMs, someHas, time } from './fields.js';
import type { Benchmark, ResultFormat, Untimed } from './format.js';
import { NS_PER } from './units.js';

const task = z.object({
  name: z.string(),
  latency: z.object({ mean: time, rme: z.number().nullish() }),
  fromStore: z.boolean().optional(),
});
const test = z.object({
  ancestorTitles: z.array(z.string()),
  title: z.string(),
  status: z.string(),
  failureMessages: z.array(z.string()).nullish(),
  benchmarks: z.array(z.object({ name: z.string(), tasks: z.array(task) })).default([]),
});
const schema = z.object({
  startTime: epochMs.optional(),
  testResults: z.array(
    z.object({ name: z.string(), message: z.string().optional(), assertionResults: z.array(test) }),
  ),
});

/** A test report in which each test lists its benchmarks. Times are in milliseconds. */
export const vitestReport: ResultFormat = {
  label: 'vitest 5 (vitest bench --reporter=json --outputFile=FILE)',
  recognises: ({ testResults }) =>
    Array.isArray(testResults) &&
    testResults.some((file) => someHas(file?.assertionResults, 'benchmarks')),
  read(json) {
    const { startTime, testResults } = schema.parse(json);
    const files = testResults.sort((a, b) => (a.name < b.name ? -1 : 1));
    const paths = belowSharedFolder(files.map(({ name }) => name));
    const benchmarks = files.flatMap(({ message, assertionResults }, index): Benchmark[] => {
      const file = paths[index] as string;
      if (assertionResults.length === 0 && message)
        return [{ suite: file, file, name: '(import)', outcome: failure(message) }];
      return assertionResults.flatMap((one) => benchmarksOf(one, file));
    });
    return [{ startedAt: startTime, benchmarks }];
  },
};

function benchmarksOf(one: z.infer<typeof test>, file: string): Benchmark[] {
  const timed = one.benchmarks.flatMap(({ name: suite, tasks }) =>
    tasks
      // `bench.from` shows the stored time of an earlier run.
      .filter(({ fromStore }) => !fromStore)
      // They are listed fastest first, which must not decide the baseline.
      .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
      .map(({ name, latency }) => ({
        suite,
        file,
        name,
        outcome: { nsPerCall: latency.mean * NS_PER.ms, margin: (latency.rme ?? 0) / 100 },
      })),
  );
  if (one.status !== 'failed') return timed;
  const suite = [...one.ancestorTitles, one.title].join(' > ');
  const outcome = failure(one.failureMessages?.[0] ?? 'The test failed.');
  return [...timed, { suite, file, name: '(test)', outcome }];
}

function failure(stack: string): Untimed {
  return { status: 'error', message: stack.split(/\n\s+at /)[0] as string };
}

/** The report has only absolute paths, and does not say where the project's root was. */
function belowSharedFolder(paths: string[]): string[] {
  const split = paths.map((path) => path.split(/[\\/]/));
  const [first = []] = split;
  const depth = first.findIndex((folder, at) =>
    split.some((parts) => parts[at] !== folder || at === parts.length - 1),
  );
  return split.map((parts) => parts.slice(depth).join('/'));
}
