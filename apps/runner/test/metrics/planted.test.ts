import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { PLANTED, writePlanted } from '../../../../benchmarks/metrics/planted.mjs';
import { METRICS } from '../../dist/model/metrics.js';
import { project } from '../commands/project.ts';

const onLinux = test.skipIf(process.platform !== 'linux');
const QUICK = ['--budget', '0.2', '--no-lock', '--metrics'];

function expectPlanted(metric) {
  const user = project();
  const { variants, failures } = user.measure([writePlanted(user.dir, metric), ...QUICK, metric]);
  expect(failures).toEqual([]);
  for (const [name, [truth]] of Object.entries(PLANTED[metric])) {
    const { value, unit } = variants[name].metrics[metric];
    expect(unit).toBe('bytes');
    expect.soft(Math.abs(value - truth), name).toBeLessThan(0.1 * truth || METRICS[metric].floor);
  }
  return variants;
}

test('allocation is within a tenth of each planted truth', () => {
  expectPlanted('allocation');
});

onLinux('peak memory is within a tenth of each planted truth, and none of it keeps growing', () => {
  const variants = Object.values(expectPlanted('memory'));
  expect(variants.flatMap(({ warnings }) => warnings.map(({ code }) => code))).not.toContain(
    'growing',
  );
});

test('size is within a tenth of each planted truth, and names the files', () => {
  const variants = expectPlanted('size');
  const { files, compressedBytes } = variants['WASM by another name'].metrics.size;
  expect(files.map(({ path, kind }) => [path, kind])).toEqual([
    ['module.bin', 'wasm'],
    ['size.bench.mjs', 'script'],
  ]);
  // Random bytes do not compress, and a run of one letter all but vanishes.
  expect(compressedBytes).toBeGreaterThan(400_000);
  expect(variants.imported.metrics.size.compressedBytes).toBeLessThan(2_000);
});

test('size leaves out twinbench itself, owns up to a child, and says what all variants import', () => {
  const library = JSON.stringify(new URL('../../dist/index.js', import.meta.url));
  const user = project({
    'big.ts': `export const big: string = '${'x'.repeat(50_000)}';`,
    'a.bench.ts': `import { defineSuite } from ${library};
      import { spawnSync } from 'node:child_process';
      import { big } from './big';
      export default defineSuite({ name: 'a', variants: {
        a: () => () => big.length,
        b: () => { spawnSync(process.execPath, ['-v']); return () => big.length; } } });`,
  });
  const { variants, stdout } = user.measure(['.', ...QUICK, 'size,startup']);
  expect(variants.a.metrics.size.files.map(({ path }) => path)).toEqual(['big.ts', 'a.bench.ts']);
  expect(variants.a.metrics.size.note).toBeUndefined();
  expect(variants.b.metrics.size.note).toContain('child processes');
  expect(stdout).toContain('Each variant of a pays 50.0 kB for what its file imports');
});

test('size counts an addon, and a file for another tool has no stand-in counted', () => {
  const require = createRequire(import.meta.url);
  const resolver = JSON.stringify(require.resolve('oxc-resolver'));
  const user = project({
    'a.bench.cjs': `const { Bench } = require('tinybench'); require(${resolver});
      const bench = new Bench(); bench.add('a', () => Math.random()); bench.run();`,
  });
  const { files } = user.measure(['a.bench.cjs', ...QUICK, 'size']).variants.a.metrics.size;
  expect(files[0]).toMatchObject({ kind: 'native', path: expect.stringMatching(/\.node$/) });
  expect(files.filter(({ path }) => !path.includes('resolver')).map(({ path }) => path)).toEqual([
    'a.bench.cjs',
  ]);
});

onLinux('a leak is warned of, and garbage is not', () => {
  const user = project({
    'a.bench.mjs': `export default { name: 'a', verify: false, variants: {
      garbage: () => () => [new Array(100), Buffer.alloc(10_000, 1)],
      leak: () => { let list; return () => void (list = { list, row: new Array(100) }); } } };`,
  });
  const { variants, stdout } = user.measure(['.', ...QUICK, 'memory']);
  const growing = ({ warnings }) => warnings.filter(({ code }) => code === 'growing');
  expect(growing(variants.garbage)).toEqual([]);
  expect(growing(variants.leak)[0].message).toMatch(/about [89]\d0 bytes on V8's heap/);
  expect(stdout).toContain('a leak: Its memory keeps growing');
});

test("start-up has the engine's default tiers, and no compiler of ours in its process", () => {
  const user = project({
    'a.bench.ts': `import { appendFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      const loaded: string[] = Object.keys(createRequire(import.meta.url).cache);
      export default { name: 'a', variants: { a: () => {
        appendFileSync('log', JSON.stringify({ flags: process.execArgv.join(), loaded }) + '\\n');
        return () => Math.random(); } } };`,
  });
  const { variants } = user.measure(['.', ...QUICK, 'startup']);
  const workers = user
    .read('log')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(workers[0].flags).toContain('--no-liftoff');
  expect(workers.at(-1).flags).not.toMatch(/liftoff|tier|maglev|gc/);
  expect(workers.at(-1).loaded.join()).not.toMatch(/esbuild|babel|oxc/);
  expect(variants.a.metrics.startup.unit).toBe('ns');
});
