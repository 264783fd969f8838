import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { project } from './commands/project.ts';

const root = (path) => new URL(`../../../${path}`, import.meta.url);
const drawn = readFileSync(root('docs/architecture.md'), 'utf8').split('## The runner')[1];
const LAYERS = [...drawn.split('```')[1].matchAll(/^(\w+)\//gm)].map(([, name]) => name);

test('the docs draw every folder of the source', () => {
  const folders = readdirSync(root('apps/runner/src')).filter((name) => name !== 'index.ts');
  expect(LAYERS.toSorted()).toEqual(folders.sort());
});

test('the linter refuses each import that goes against the drawing, and no other', () => {
  const pairs = LAYERS.slice(1).flatMap((from) =>
    LAYERS.filter((to) => to !== from).map((to) => [from, to]),
  );
  const { vcs: _, $schema: __, ...config } = JSON.parse(readFileSync(root('biome.json'), 'utf8'));
  const { dir } = project({
    'biome.json': JSON.stringify(config),
    ...Object.fromEntries(
      pairs.map(([from, to]) => [
        `apps/runner/src/${from}/${to}.ts`,
        `export type { A } from '../${to}/a.js';\n`,
      ]),
    ),
  });
  const biome = createRequire(root('package.json')).resolve('@biomejs/biome/bin/biome');
  const args = [biome, 'lint', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8' });
  const refused = [...stdout.matchAll(/noRestrictedImports,file=.*?(\w+)\/(\w+)\.ts/g)];
  const forbidden = pairs.filter(([from, to]) =>
    from === 'report'
      ? !['model', 'findings'].includes(to)
      : LAYERS.indexOf(to) > LAYERS.indexOf(from),
  );
  expect(refused.map(([, from, to]) => `${from} ${to}`).sort()).toEqual(
    forbidden.map((pair) => pair.join(' ')).sort(),
  );
});
