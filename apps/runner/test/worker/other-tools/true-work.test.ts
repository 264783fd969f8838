// Files in which the stand-ins could time other work than the tool would, or lose a user's file.

import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runWith } from './installed.js';

test('vitest: hooks that `setup` puts on its task run before each call', () => {
  const run = runWith('vitest', {
    'a.bench.mjs': `import { bench } from 'vitest';
    import assert from 'node:assert';
    const list = [];
    bench('pop', () => assert(list.pop()), { setup(task) { task.opts.beforeEach = () => list.push(1); } });`,
  });
  expect(run.outline, `${run.failures}`).toEqual(['a.bench.mjs | pop | ok']);
});

test.each([
  [
    'tinybench',
    "import { Bench } from 'tinybench'; await new Bench({ name: 's' }).add('own', own).add('plain', () => 1).run();",
  ],
  [
    'vitest',
    "import { test } from 'vitest'; test('s', ({ bench }) => bench.compare(bench('own', own), bench('plain', () => 1)));",
  ],
])('%s: a time that comes from a wrapper is refused', (tool, script) => {
  const run = runWith(tool, {
    'a.mjs': `import { timed } from './timed.mjs'; const own = () => timed(); ${script}`,
    'timed.mjs': 'export const timed = () => ({ overriddenDuration: 1 });',
  });
  expect(run.outline).toEqual(['s | own | skipped', 's | plain | ok']);
  expect(run.failures[0]).toContain('overriddenDuration');
});

test('mitata: an argument that is random is never replaced by its text', () => {
  const run = runWith('mitata', {
    'a.mjs': `import { bench, run } from 'mitata';
    import assert from 'node:assert';
    function* body(state) { yield () => assert(Array.isArray(state.get('list'))); }
    bench('long', body).args('list', [Array.from({ length: 50 }, Math.random)]);
    bench('short', body).args('list', [[process.pid]]);
    run();`,
  });
  expect(run.outline[0]).toBe('mitata | #1 | long | ok');
  expect(run.variants.short.message).toContain('differs from process to process');
});

test('a run is refused if its file, once stopped there, goes on and changes the input', () => {
  const run = runWith('benchmark', {
    'a.cjs': `const { Suite } = require('benchmark');
    for (var size of [1, 2]) try { Suite('n' + size).add('a', () => size).run(); } catch {}`,
  });
  expect(run.outline).toEqual(['n1 | a | skipped', 'n2 | a | ok']);
});

test('benchmark.js: `this.count` is refused, `onComplete` follows `onStart`, and a filtered suite runs', () => {
  const run = runWith('benchmark', {
    'a.cjs': `const { Suite } = require('benchmark');
    let queue, db;
    Suite('one')
      .add('count', { setup() { queue = Array(this.count); }, fn: () => queue.pop() })
      .add('db', () => db.size, { onStart() { db = new Map(); }, onComplete() { db.clear(); } })
      .run();
    Suite('two').add('in', () => 1).add('out', () => 2).filter(({ name }) => name === 'in').run();`,
  });
  expect(run.outline).toEqual(['one | count | skipped', 'one | db | ok', 'two | in | ok']);
});

test('results that a script opens early, removes or rotates stay as they were', () => {
  const saved = ['stream.csv', 'table.md', 'cleared.json', 'removed.json', 'last.json'];
  const run = runWith('tinybench', {
    'a.mjs': `import { Bench } from 'tinybench';
    import assert from 'node:assert';
    import fs from 'node:fs';
    const stream = fs.createWriteStream('stream.csv');
    fs.writeFileSync('table.md', 'head');
    fs.unlinkSync('cleared.json');
    fs.writeFileSync('input', 'fresh');
    await new Bench().add('a', () => assert.equal(fs.readFileSync('input', 'utf8'), 'fresh')).run();
    stream.end('0');
    fs.appendFileSync('table.md', '0');
    await fs.promises.rm('removed.json');
    fs.renameSync('last.json', 'previous.json');
    for (const name of ['cleared', 'removed', 'last']) fs.writeFileSync(name + '.json', '0');`,
    ...Object.fromEntries([...saved, 'input'].map((name) => [name, 'real'])),
  });
  expect(run.outline, `${run.failures}`).toEqual(['a.mjs | a | ok']);
  expect(saved.map(run.read)).toEqual(saved.map(() => 'real'));
  expect(existsSync(run.path('previous.json'))).toBe(false);
});

test('an input that is written between runs is fresh, though a stopped worker left the last behind', () => {
  const run = runWith('benchmark', {
    'a.cjs': `const { Suite } = require('benchmark');
    const assert = require('node:assert');
    const fs = require('node:fs');
    Suite('first').add('a', () => 1).run();
    for (const text of ['x', 'y']) {
      fs.writeFileSync('input', text);
      Suite(text).add('a', () => assert.equal(fs.readFileSync('input', 'utf8'), text)).run();
    }
    fs.unlinkSync('input');`,
  });
  expect(run.outline, `${run.failures}`).toEqual(['first | a | ok', 'x | a | ok', 'y | a | ok']);
});
