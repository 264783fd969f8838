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

test('the variants of a trial draw the same random input, and the next trial draws another', () => {
  const user = project({
    'a.bench.mjs': `import { appendFileSync } from 'node:fs';
      const data = Array.from({ length: 200 }, Math.random);
      const setUp = () => {
        const last = Math.random();
        appendFileSync('drawn', data[199] + last + '\\n');
        return () => data.map((x) => x * last);
      };
      export default { name: 's', variants: { a: setUp, b: setUp } };`,
  });
  expect(user.measure(['.', '--trials', '2']).failures).toEqual([]);
  const drawn = user.read('drawn').trim().split('\n');
  expect([drawn.at(-1) === drawn.at(-2), drawn.at(-2) === drawn.at(-3)]).toEqual([true, false]);
});

test('`tolerance` allows rounding, against `expect` too', () => {
  const { result } = measure(`tolerance: 1e-9, expect: () => 0.3,
    variants: { a: () => () => 0.3, near: () => () => 0.1 + 0.2, far: () => () => 0.31 }`);
  expect(result.cases[0].variants.map(({ status }) => status)).toEqual(['ok', 'ok', 'mismatch']);
});

test('variants that claim one file are told that they are alive together', () => {
  const { failures } = project({
    'a.bench.mjs': `import { mkdirSync, readFileSync, rmdirSync } from 'node:fs';
      const claim = () => { mkdirSync('scratch'); return { run: () => 1, teardown: () => rmdirSync('scratch') }; };
      export default { name: 's', variants: { a: claim, b: claim, c: () => readFileSync('absent') } };`,
  }).measure();
  expect(failures).toEqual([
    expect.stringMatching(/EEXIST.*alive together.*mkdtemp/s),
    expect.stringMatching(/^c: Error: ENOENT[^\n]*$/),
  ]);
});

test('variants that name a file at random each get their own', () => {
  const { failures } = project({
    'a.bench.mjs': `import { unlinkSync, writeFileSync } from 'node:fs';
      function claim() {
        const name = 'scratch' + Math.random();
        writeFileSync(name, '');
        return { run: () => 1, teardown: () => unlinkSync(name) };
      }
      export default { name: 's', variants: { a: claim, b: claim } };`,
  }).measure(['.', '--trials', '2']);
  expect(failures).toEqual([]);
});

test('a port that is taken leads to port 0', () => {
  const { variants } = project({
    'a.bench.mjs': `import { once } from 'node:events';
      import { createServer } from 'node:net';
      export default { name: 's', variants: { async twice() {
        const first = createServer().listen(0, '127.0.0.1');
        await once(first, 'listening');
        await once(createServer().listen(first.address().port, '127.0.0.1'), 'listening');
      } } };`,
  }).measure();
  expect(variants.twice.message).toMatch(/EADDRINUSE.*alive together.*port 0/s);
});
