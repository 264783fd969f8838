import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { bisectArguments } from '../../../dist/findings/trends/bisect-arguments.js';
import { library, repository, suite } from '../check/repository.js';
import { BIN, project } from '../project.js';
import { eventually } from '../running.js';

test('it names the commit past one that does not build, with a suite that no commit has', () => {
  const user = repository({ 'lib.mjs': library(2_000), 'build.cjs': '' });
  user.commit({ 'notes.txt': 'harmless' });
  user.commit({ 'build.cjs': 'process.exit(1)' });
  user.commit({ 'build.cjs': '' });
  user.commit({ 'lib.mjs': library(20_000) });
  user.write({ 'a.bench.mjs': suite('a'), 'lib.mjs': 'uncommitted, and no JavaScript' });
  const state = () => [
    user.git('status', '--porcelain'),
    readdirSync(user.path('.git'), { recursive: true }),
  ];
  const before = state();

  const args = ['--good', 'HEAD~4', '--prepare', 'node build.cjs', '--threshold', '100'];
  const run = user.twinbench(['bisect', ...args, '--no-lock', '--json'], user.env);
  expect(run.status, run.stderr).toBe(1);
  const { firstBad, skipped, culprits } = JSON.parse(run.stdout);
  expect(firstBad).toBe(user.git('rev-parse', 'HEAD'));
  expect(culprits[0].changes[0].ratio.estimate).toBeGreaterThan(2);
  expect(skipped.map(({ sha }) => sha)).toEqual([user.git('rev-parse', 'HEAD~2')]);
  expect(run.stderr).toContain('Only commits are measured');
  expect([state(), user.leftovers()]).toEqual([before, []]);
});

test('ends that cannot be searched are refused with the way out', () => {
  const user = repository({ 'notes.txt': '' });
  user.git('checkout', '-b', 'side');
  user.commit({ 'side.txt': '' });
  user.git('checkout', 'main');
  user.commit({ 'lib.mjs': library(2_000), 'a.bench.mjs': suite('a') });
  for (const [args, pattern] of [
    [['--good', 'main'], /are one commit/],
    [['--good', 'main', '--bad', 'main~1'], /wrong order/],
    [['--good', 'side'], new RegExp(`Try --good ${user.git('rev-parse', '--short=12', 'main~1')}`)],
    [
      ['--good', 'main~1', '--budget', '0.05'],
      /No benchmark could be compared.*a js: On \w{7}: .*lib\.mjs/s,
    ],
  ]) {
    const { status, stderr } = user.twinbench(['bisect', '--no-lock', ...args], user.env);
    expect(stderr).toMatch(pattern);
    expect(status).toBe(2);
  }
});

test.skipIf(process.platform === 'win32')('Ctrl-C in a build keeps none of it', async () => {
  const user = repository();
  user.commit();
  const args = ['bisect', '--good', 'HEAD~1', '--prepare', 'touch "$MARK"; sleep 600'];
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: user.dir,
    env: { ...process.env, ...user.env, MARK: user.path('begun') },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [ended, printed] = [once(child, 'exit'), child.stdout.toArray()];
  await eventually(() => existsSync(user.path('begun'))).toBe(true);
  child.kill('SIGINT');
  expect((await ended)[0]).toBe(130);
  expect((await printed).join('')).toContain('Stopped before');
  expect([user.leftovers(), readdirSync(user.cache)]).toEqual([[], ['slots']]);
});

test.each([
  ['sum', 2, ['--filter', 'sum js']],
  ['sum size=10', 0.5, ['--faster', '--filter', 'sum size=10 js', '--param', 'size=10']],
  ['a b k=1 n=2', 2, ['--filter', 'a b', '--param', 'k=1', '--param', 'n=2']],
  ['sum --wasm-tier liftoff', 2, ['--filter', 'sum js', '--wasm-tier', 'liftoff']],
])('a change point in "%s" gets the command that finds it', (name, ratio, rest) => {
  const runs = ['a', 'b'].map((letter) => ({ commit: { sha: letter.repeat(40) } }));
  const argumentsFor = (toRun) =>
    bisectArguments({ case: name, variant: 'js' }, { fromRun: 0, toRun, ratio }, runs);
  expect(argumentsFor(1)).toEqual([
    'bisect',
    '--good',
    'a'.repeat(12),
    '--bad',
    'b'.repeat(12),
    ...rest,
  ]);
  expect(argumentsFor(0)).toBeUndefined();
});

test('history show prints the command under a change point', () => {
  const records = [100, 101, 100, 99, 150, 151, 150, 149].map((ns, run) => ({
    ...JSON.parse(readFileSync(new URL('../../fixtures/history-1.jsonl', import.meta.url), 'utf8')),
    id: `${run}`,
    startedAt: new Date(run * 1_000).toISOString(),
    commit: { sha: `${run}`.repeat(40), dirty: false },
    nsPerCall: { "it's": { js: ns } },
  }));
  const user = project({
    'twinbench-history.jsonl': records.map((one) => `${JSON.stringify(one)}\n`).join(''),
  });
  expect(user.twinbench(['history', 'show']).stdout).toContain(
    ` bisect --good 333333333333 --bad 444444444444 --filter 'it'\\''s js'\n`,
  );
});
