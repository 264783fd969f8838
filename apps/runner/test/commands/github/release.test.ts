import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const jobsOf = (name) =>
  parse(
    readFileSync(new URL(`../../../../../.github/workflows/${name}.yml`, import.meta.url), 'utf8'),
  ).jobs;

test('a release does not demand the test tools that it never installs', () => {
  const tests = jobsOf('release').publish.steps.filter(({ run }) => run === 'pnpm test');
  expect(tests.map(({ env }) => env?.CI)).toEqual(['false']);
});

test('every step that builds a prebuild has the same flags, so none replaces it', () => {
  const [{ env, steps }] = Object.values(jobsOf('prebuilds'));
  expect(env.CXXFLAGS).toContain('-mmacosx-version-min');
  expect(steps.filter((step) => step.env)).toEqual([]);
});
