import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { faultsOf } from '../../model/published-schema.ts';
import { project, SPIN } from '../project.ts';

test("a check's shards, one of them empty, merge and chain in the history", () => {
  const { dir, twinbench, read } = project({
    'a.bench.mjs': `${SPIN}
      const variant = () => () => spin(500);
      export default { name: 's', verify: false, variants: { a: variant, b: variant } };`,
  });
  const config = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...config.flatMap((one) => ['-c', one]), ...args], {
      cwd: dir,
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'First');
  git('commit', '--allow-empty', '-m', 'Second');

  for (const index of [1, 2]) {
    const flags = `--trials 1 --budget 0.5 --threshold 900 --shard ${index}/2 --json ${index}.json`;
    const { status, stderr } = twinbench(['check', '--base', 'HEAD~1', '.', ...flags.split(' ')]);
    expect(status, stderr).toBe(0);
  }
  expect(twinbench(['merge', '1.json', '2.json', '--json', 'all.json']).status).toBe(0);
  const merged = JSON.parse(read('all.json'));
  expect(merged.cases.map(({ check }) => check.variant)).toEqual(['a', 'b']);
  expect(faultsOf(merged, { exact: true })).toEqual([]);

  expect(twinbench(['history', 'add', 'all.json']).status).toBe(0);
  const range = `${merged.base.sha.slice(0, 8)}..${merged.commit.sha.slice(0, 8)}`;
  expect(twinbench(['history', 'show']).stdout).toContain(`s: b  ${range}`);
});
