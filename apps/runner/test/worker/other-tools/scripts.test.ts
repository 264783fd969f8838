import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runWith } from './installed.js';

test('tinybench: each run is a suite, and sees the state of its own moment', () => {
  const run = runWith('tinybench', {
    'speed.cjs': `const { Bench } = require('tinybench');
    const assert = require('node:assert');
    const fs = require('node:fs');
    let size;
    async function main() {
      for (const wanted of [1, 2]) {
        size = wanted;
        const bench = new Bench().add('a', () => assert.equal(size, wanted));
        bench.addEventListener('cycle', (e) => console.log('LOUD', e.task.result.latency.mean.toFixed()));
        if (wanted === 1) await bench.run();
        else bench.runSync();
        console.table(bench.table());
      }
      size = 0;
      let open = 0;
      fs.writeFileSync('scratch', '');
      const hooks = { beforeEach: () => open++, afterEach: async () => open-- };
      await new Bench({ name: 'hooks' })
        .add('each', () => assert(open === 1 && fs.existsSync('scratch')), hooks)
        .run();
      fs.rmSync('scratch');
      process.exit(0);
    }
    if (require.main === module) main().catch(() => process.exit(1));`,
  });
  expect(run.outline, `${run.failures}`).toEqual([
    'speed.cjs | a | ok',
    'speed.cjs (2) | a | ok',
    'hooks | each | ok',
  ]);
  expect(run.stdout + run.stderr).not.toContain('LOUD');
  expect(existsSync(run.path('scratch'))).toBe(false);
});

test('a script that fails after a run keeps that run, and says that the rest is missing', () => {
  const run = runWith('tinybench', {
    'a.mjs': `import { Bench } from 'tinybench';
    await new Bench().add('a', () => Math.random()).run();
    throw new Error('too slow');`,
  });
  expect(run.outline).toEqual(['a.mjs | a | ok', 'a.mjs | (the rest) | skipped']);
  expect(run.failures[0]).toContain('too slow');
});

test('a script that fails before any run is an error, with its line', () => {
  const run = runWith('tinybench', {
    'a.mjs': "import { Bench } from 'tinybench';\nthrow new Error('no data');\nnew Bench();",
  });
  expect(run.status).toBe(3);
  expect(run.failures[0]).toMatch(/no data \(a\.mjs:2/);
});

test('mitata: arguments are parameters, and what times itself is refused', () => {
  const run = runWith('mitata', {
    'a.mjs': `import { bench, group, run, summary } from 'mitata';
    import assert from 'node:assert';
    group('sort', () => summary(() => {
      bench('fresh $n', function* (state) {
        yield { [0]: () => Array(state.get('n')).fill(1), bench: (list) => assert(list.pop()) };
      }).range('n', 1, 5);
    }));
    bench('same', () => Math.random());
    bench('same', () => Math.random()).baseline();
    bench('loop', (state) => { for (const _ of state); });
    run();`,
  });
  expect(run.outline).toEqual([
    'sort | 1 | fresh $n | ok',
    'sort | 5 | fresh $n | ok',
    'mitata | same | ok',
    'mitata | same (2) | ok',
    'mitata | loop | skipped',
  ]);
  expect(run.result.cases[2].baseline).toBe('same (2)');
});

test('benchmark.js: a listener may start the next suite, and a body as text is refused', () => {
  const run = runWith('benchmark', {
    'a.mjs': `import Benchmark from 'benchmark';
    const next = Benchmark.Suite('next').add('later', { defer: true, fn: (d) => setTimeout(() => d.resolve(), 2) });
    new Benchmark.Suite('first')
      .add('text', 'Math.random()')
      .add('plain', () => Math.random())
      .on('cycle', (event) => console.log(String(event.target), event.target.stats.rme.toFixed()))
      .on('complete', function () { console.log(this.filter('fastest').map('name')); next.run(); })
      .run({ async: true });`,
  });
  expect(run.outline).toEqual([
    'first | text | skipped',
    'first | plain | ok',
    'next | later | ok',
  ]);
  expect(run.variants.later.nsPerCall).toBeGreaterThan(500_000);
});

test('a suite of our own may import from one of these packages', () => {
  const run = runWith('mitata', {
    'a.bench.mjs': `import { bench, B } from 'mitata';
    export default { name: B.name + bench.name, variants: { js: () => () => Math.random() } };`,
  });
  expect(run.outline).toEqual(['Bbench | js | ok']);
});

test('`run` with no file mentions the files that it sees, and a folder gives them', () => {
  const user = runWith(
    'benny',
    { 'bench/index.js': "const b = require('benny'); b.suite('s', b.add('a', () => () => 1));" },
    'bench',
  );
  expect(user.outline).toEqual(['s | a | ok']);
  const { stdout, stderr } = user.twinbench(['run', '--list']);
  expect(stderr).toContain('bench/index.js (benny)');
  expect(stdout).toContain('hashmap');
});

test('node:bench: only the marked span is timed, and it is shared among its operations', () => {
  const run = runWith('node:bench', {
    'a.cjs': `const { bench } = require('node:bench');
    const assert = require('node:assert');
    const wait = () => new Promise((resolve) => setTimeout(resolve, 20));
    bench('span', { params: { n: 1000 } }, async (b) => {
      const list = [];
      await wait();
      b.start();
      for (let i = 0; i < b.params.n; i++) list.push(i);
      const { length } = list;
      b.end(b.params.n);
      assert.equal(length, 1000);
    });
    bench('own', (b) => { b.record({ operations: 1, duration_ns: 1n }); });`,
  });
  expect(run.outline).toEqual(['a.cjs | 1000 | span | ok', 'a.cjs | own | skipped']);
  // With the wait, an operation would take 20 µs.
  expect(run.variants.span.nsPerCall).toBeLessThan(15_000);
});

test('a script that saves its results leaves the real ones as they were', () => {
  const saved = { 'a.json': 'real', 'b.json': 'real', 'c.log': 'real', 'd.csv': 'real', e: 'real' };
  const run = runWith('tinybench', {
    'a.mjs': `import { Bench } from 'tinybench';
    import { appendFileSync, createWriteStream, renameSync, writeFileSync } from 'node:fs';
    import { writeFile } from 'node:fs/promises';
    await new Bench().add('a', () => Math.random()).run();
    writeFileSync('a.json', '0');
    await writeFile('b.json', '0');
    appendFileSync('c.log', '0');
    createWriteStream('d.csv').end('0');
    writeFileSync('input', 'in ');
    appendFileSync('input', 'pieces');
    await new Bench().add('b', () => Math.random()).run();
    writeFileSync('new.json', '0');
    writeFileSync('e.tmp', '0');
    renameSync('e.tmp', 'e');`,
    ...saved,
  });
  expect(run.outline, `${run.failures}`).toEqual(['a.mjs | a | ok', 'a.mjs (2) | b | ok']);
  expect(['new.json', 'e.tmp'].filter((name) => existsSync(run.path(name)))).toEqual([]);
  for (const name of Object.keys(saved)) expect(run.read(name)).toBe('real');
  expect(run.read('input')).toBe('in pieces');
});

test("the tools' other ways in work too, and a thread's script is refused", () => {
  const run = runWith(
    'tinybench',
    {
      'bench/a.mjs': `import { Bench, medianAbsoluteDeviation } from 'tinybench';
      import { B } from 'mitata';
      import Benchmark from 'benchmark';
      medianAbsoluteDeviation([1, 2, 4]).toFixed();
      new Bench().add('unused', () => 1).table()[0]['ops/sec'].trim();
      (await new B('b', () => 1).run()).runs[0].stats.avg.toFixed();
      Benchmark.invoke([new Benchmark('c', () => 1)], 'run');`,
      'bench/thread.cjs': `const { workerData } = require('node:worker_threads');
      new (require('tinybench').Bench)({ name: workerData.name }).run();`,
    },
    'bench',
  );
  expect(run.outline, `${run.failures}`).toEqual([
    'bench/thread.cjs | (import) | skipped',
    'mitata | b | ok',
    'bench/a.mjs | c | ok',
  ]);
  expect(run.failures[0]).toContain('workerData');
});
