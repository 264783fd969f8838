import { expect, test } from 'vitest';
import { runWith } from './installed.js';

test('blocks, tables, modifiers and hooks are honoured', () => {
  const run = runWith('vitest', {
    'a.bench.ts': `import { beforeAll, bench, describe } from 'vitest';
    import assert from 'node:assert';
    const steps: string[] = [];
    describe('outer', async () => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      beforeAll(() => { steps.push('all'); });
      describe.each([[1]])('size %i', (size) => {
        bench('a', () => assert.equal(size + steps.join(), '1all,setup'), { setup: () => steps.push('setup') });
      });
      describe('chosen', () => { bench.skipIf(true)('no', () => 1); bench('yes', () => 1); });
      bench.skip('skipped', () => 1);
      bench.todo('later');
    });`,
  });
  expect(run.outline, `${run.failures}`).toEqual([
    'outer > size 1 | a | ok',
    'outer > chosen | yes | ok',
  ]);
});

test('`only` leaves out the rest of its file', () => {
  const run = runWith('vitest', {
    'a.bench.js': `import { bench, describe } from 'vitest';
    bench('top', () => 1);
    describe('d', () => { bench('no', () => 1); bench.only('yes', () => 1); });`,
  });
  expect(run.outline).toEqual(['d | yes | ok']);
});

test('what needs vitest is refused by name, and the rest run', () => {
  const run = runWith('vitest', {
    'a.bench.js': `// @vitest-${'environment'} jsdom
    import { bench, describe, vi } from 'vitest';
    bench('plain', () => Math.random());
    bench('dom', () => document.title);
    describe('spied', () => { vi.spyOn(Math, 'abs'); bench('spy', () => 1); });`,
  });
  expect([run.status, run.variants.plain.status]).toEqual([0, 'ok']);
  expect(run.failures).toEqual([
    expect.stringContaining('dom: It uses `document` from jsdom'),
    expect.stringContaining('spy: It uses vi.spyOn'),
  ]);
});

test('version 5: a test runs its benchmarks between its hooks, and may assert on results', () => {
  const run = runWith('vitest', {
    'a.bench.ts': `import { afterEach, beforeEach, describe, expect, test } from 'vitest';
    import assert from 'node:assert';
    let isOpen = false;
    beforeEach(() => { isOpen = true; });
    afterEach(() => { isOpen = false; });
    describe('d', () => test('t', async ({ bench }) => {
      const result = await bench('a', () => assert(isOpen)).run();
      expect(result.latency.mean).toBeLessThan(0.1);
      const all = await bench.compare(bench('b', () => 1), bench.from('old', 'old.json'), { name: 'named' });
      expect(all.get('b')).toBeFasterThan(all.get('old'));
    }));
    test('broken', ({ bench }) => { throw new Error('no data'); });`,
  });
  expect(run.outline).toEqual(['d > t | a | ok', 'named | b | ok', 'broken | (test) | error']);
});

test("the config's `alias` and `define` reach TypeScript and JavaScript", () => {
  const run = runWith('vitest', {
    'a.bench.ts': `import { bench } from 'vitest';
    import assert from 'node:assert';
    import { value } from '@/value';
    bench('a', () => assert.equal(value + __NAME__, '7x'));`,
    'src/value.mjs': "import { six } from '~six'; export const value = __DEV__ ? 0 : six + 1;",
    'src/six.ts': 'export const six: number = 6;',
    'vitest.config.ts': `import { defineConfig } from 'vitest/config';
    export default defineConfig({
      define: { __DEV__: false, __NAME__: '"x"' },
      resolve: { alias: { '@': __dirname + '/src' } },
      test: { alias: [{ find: /^~(.*)/, replacement: '/src/$1' }] },
    });`,
  });
  expect(run.outline, `${run.failures}`).toEqual(['a.bench.ts | a | ok']);
});

test('a mocked module is refused only where it is used, even if the error is caught', () => {
  const run = runWith('vitest', {
    'a.bench.ts': `import { bench, describe, vi } from 'vitest';
    import { plain, load, isOn, tolerant } from './lib.mjs';
    import { read } from './db';
    vi.${'mock'}('./db', () => ({ read: () => 1, FLAG: false }));
    bench('plain', () => plain((x) => x));
    bench('call', () => load());
    bench('flag', () => isOn());
    bench('caught', () => tolerant());
    bench('late', () => import('./db'));
    describe('d', () => { vi.mocked(read); bench('lost', () => 1); });`,
    'lib.mjs': `import { read, FLAG } from './db.ts';
    export const plain = (read) => read(Math.random());
    export const load = () => read();
    export const isOn = () => (FLAG ? 1 : 2);
    export const tolerant = () => { try { return read(); } catch {} };`,
    'db.ts': "throw new Error('The real one ran.');",
  });
  expect(run.outline, `${run.failures}`).toEqual([
    'a.bench.ts | plain | ok',
    ...['call', 'flag', 'caught', 'late'].map((name) => `a.bench.ts | ${name} | skipped`),
    'd | (the rest) | skipped',
  ]);
  for (const failure of run.failures) expect(failure).toContain("It uses vi.mock('./db')");
});

test('a mock whose module cannot be told from the text refuses the whole file', () => {
  const run = runWith('vitest', {
    'a.bench.js': `import { bench, vi } from 'vitest';
    for (const name of ['./db']) vi.${'mock'}(name);
    bench('a', () => 1);`,
  });
  expect(run.failures).toEqual([expect.stringContaining('a: It uses vi.mock,')]);
});

test("an import that needs one of the config's plugins is refused only where it is used", () => {
  const run = runWith('vitest', {
    'a.bench.ts': `import { bench } from 'vitest';
    import routes from 'virtual:routes';
    import { Button, Card, add } from './index';
    bench('plain', () => add(Math.random()));
    bench('virtual', () => routes);
    bench('passed on', () => Button.render());
    bench('imported', () => new Card());`,
    'index.ts': `import Card from './Button.vue';
    export { default as Button } from './Button.vue';
    export { Card };
    export const add = (x: number) => x + 1;`,
    'Button.vue': '<template />',
    'vite.config.mjs': "export default { plugins: [{ name: 'own' }] };",
  });
  expect([run.status, run.variants.plain.status]).toEqual([0, 'ok']);
  expect(run.failures).toEqual([
    expect.stringContaining('virtual: It uses a Vite plugin for "virtual:routes"'),
    expect.stringContaining('passed on: It uses a Vite plugin for "./Button.vue"'),
    expect.stringContaining('imported: It uses a Vite plugin for "./Button.vue"'),
  ]);
});

test('globals need no import, and a helper may be the one to import the tool', () => {
  const run = runWith(
    'vitest',
    {
      'bench/five.js': `describe('d', () => test('t', async ({ bench }) => {
        await bench('a', () => 1).run();
      }));`,
      'bench/helper.ts': `import { bench } from 'vitest';
      export const time = (name: string) => bench(name, () => 1);`,
      'bench/main.ts': "import { time } from './helper.js'; describe('e', () => time('b'));",
    },
    'bench',
  );
  expect(run.outline, `${run.failures}`).toEqual(['d > t | a | ok', 'e | b | ok']);
});
