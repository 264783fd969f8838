import { expect, test } from 'vitest';
import { splitArguments } from '../../../dist/commands/github/check-step.js';
import { project, SPIN } from '../project.js';
import { BOT, mockGithub } from './mock-github.js';
import { git, hostedRepository, pullRequest } from './repository.js';
import { runAction } from './run-action.js';

const work = (steps) => `${SPIN}\nexport const work = () => spin(${steps});\n`;
const FILES = {
  'work.mjs': work(200),
  'work.bench.mjs': `import { work } from './work.mjs';
export default { name: 'work', variants: { spin: () => work }, verify: false };`,
};
const QUICK = 'work.bench.mjs\n--trials 3\n--budget 0.3\n--confidence 80';

test('a slow pull request fails, with a summary, a comment and a report, and adds no history', async () => {
  const { commit, inOrigin, checkout, mergeOf } = hostedRepository();
  const base = commit(FILES);
  inOrigin('checkout', '-b', 'topic');
  const head = commit({ 'work.mjs': work(20_000) });
  const dir = checkout(mergeOf(head));
  const github = await mockGithub(head);
  const run = await runAction(dir, 'pull_request', pullRequest(base, head), github, {
    arguments: QUICK,
    'history-branch': 'data',
  });
  expect(run.codes, run.log).toEqual([1, 0, 0]);
  expect(run.summary).toMatch(
    /^## twinbench: 1 regression\n.*\| `work` \| `spin` \|.*\/artifact>\)\n$/s,
  );
  expect(github.comments).toMatchObject([{ body: expect.stringContaining(run.summary) }]);
  expect(run.summary).toMatch(/`spin, work\.mjs:\d+`.*: \+.* of the slowdown/);
  expect(run.uploaded).toEqual(['report.html', 'report.md', 'result.json', 'result.profiles']);
  expect(run.outputs.regressed).toBe('true');
  expect(run.log).toMatch(
    /^::stop-commands::(\S+)$.*work.*^::\1::\n::error title=twinbench::1 regression/ms,
  );
  expect(inOrigin('branch', '--list', 'data')).toBe('');
  expect(git(dir, 'status', '--porcelain')).toBe('');
});

test('on main, a tolerated regression passes and starts the history', async () => {
  const { commit, inOrigin, checkout } = hostedRepository();
  const before = commit(FILES);
  const after = commit({ 'work.mjs': work(20_000) });
  const github = await mockGithub(after);
  const inputs = {
    arguments: QUICK,
    'history-branch': 'data',
    'fail-on-regression': 'false',
    profile: 'false',
  };
  const run = await runAction(checkout(after), 'push', { before }, github, inputs);
  expect(run.codes, run.log).toEqual([0, 0, 0]);
  expect(run.outputs.regressed).toBe('true');
  expect(run.summary).not.toContain('of the slowdown');
  expect(github.writes).toEqual([]);
  const history = inOrigin('show', 'data:twinbench-history.jsonl');
  for (const sha of [before, after]) expect(history).toContain(sha);
});

test('a check that cannot run fails even so, and replaces the good news of the last commit', async () => {
  const { commit, inOrigin, checkout, mergeOf } = hostedRepository();
  const base = commit(FILES);
  inOrigin('checkout', '-b', 'topic');
  const head = commit();
  const dir = checkout(mergeOf(head));
  const github = await mockGithub(head, {
    comments: [{ id: 0, user: BOT, body: '<!-- twinbench twinbench -->\nAll is well.' }],
  });
  const inputs = {
    arguments: '$(touch injected).bench.mjs',
    name: 'twinbench',
    'fail-on-regression': 'false',
  };
  const run = await runAction(dir, 'pull_request', pullRequest(base, head), github, inputs);
  expect(run.codes, run.log).toEqual([2, 0]);
  expect(github.comments).toMatchObject([
    { body: expect.stringMatching(/could not run.*\/owner\/project\/actions\/runs\/12>/s) },
  ]);
  // The reason may quote a secret, which GitHub masks in an annotation but not in these.
  expect(run.log).toMatch(/^::error .*\$\(touch injected\)/m);
  expect(github.comments[0].body).not.toContain('injected');
  expect(run.uploaded).toEqual([]);
  expect(run.outputs).toEqual({ result: '', regressed: '' });
  expect(git(dir, 'status', '--porcelain')).toBe('');
});

test('without twinbench installed, the action says so and stops', async () => {
  const run = await runAction(project().dir, 'push', {}, await mockGithub(), {
    twinbench: 'missing.js',
  });
  expect(run).toMatchObject({ codes: [2], log: expect.stringContaining('is not installed') });
});

test('each line of the arguments is a path, or an option with its value', () => {
  expect(
    splitArguments(' my suites/a.ts\r\n\n--filter  sum size=1\n--full\n--param=a=b c\n'),
  ).toEqual(['my suites/a.ts', '--filter=sum size=1', '--full', '--param=a=b c']);
});
