import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

const measure = (fields) =>
  project({ 'a.bench.mjs': `export default { name: 's', ${fields} };` }).measure();

test('a different output is a mismatch that shows both values, has no time, and exits 3', () => {
  const { variants, status, stdout } = measure(`baseline: 'right', variants: {
    wrong: () => () => 499500, right: () => () => 500500,
    viaOutput: () => ({ run: () => 0, output: async () => 500500 }) }`);
  expect(variants).toMatchObject({
    wrong: { status: 'mismatch' },
    right: { status: 'ok' },
    viaOutput: { status: 'ok' },
  });
  expect(variants.wrong.nsPerCall).toBeUndefined();
  expect(stdout).toMatch(/499500.*500500/s);
  expect(status).toBe(3);
});

test('`expect` convicts a wrong baseline, not the variant that differs from it', () => {
  const { variants } = measure(`params: { n: [21] }, expect: ({ n }) => 2 * n,
    variants: { a: () => () => 41, b: () => () => 42 }`);
  expect(variants.a).toMatchObject({
    status: 'mismatch',
    message: expect.stringMatching(/41.*42/),
  });
  expect(variants.b.status).toBe('ok');
});

test('`verify` replaces equality', () => {
  const { result } = measure(`verify: (a, b) => Math.abs(a - b) < 0.1,
    variants: { a: () => () => 1, near: () => () => 1.01, far: () => () => 2 }`);
  expect(result.cases[0].variants.map(({ status }) => status)).toEqual(['ok', 'ok', 'mismatch']);
});

test('a difference deep in a large output is located', () => {
  const { variants } = measure(`variants: {
    a: () => () => ({ bytes: new Uint8Array(200_000) }),
    b: () => () => ({ bytes: new Uint8Array(200_000).fill(9, 150_000) }) }`);
  expect(variants.b.message).toContain('output.bytes[150000]: 9 against 0');
});
