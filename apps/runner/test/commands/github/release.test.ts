import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const { jobs } = parse(
  readFileSync(new URL('../../../../../.github/workflows/release.yml', import.meta.url), 'utf8'),
);

test('a release does not demand the test tools that it never installs', () => {
  const tests = jobs.publish.steps.filter(({ run }) => run === 'pnpm test');
  expect(tests.map(({ env }) => env?.CI)).toEqual(['false']);
});

test('every step that builds a prebuild has the same flags, so none replaces it', () => {
  const { env, steps } = jobs.prebuild;
  expect(env.CXXFLAGS).toContain('-mmacosx-version-min');
  expect(steps.filter((step) => step.env)).toEqual([]);
});
