import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { findBase } from '../../../dist/commands/github/base.js';
import { git, hostedRepository, pullRequest } from './repository.js';

function branched() {
  const hosted = hostedRepository();
  const start = hosted.commit();
  hosted.inOrigin('checkout', '-b', 'topic');
  const head = hosted.commit();
  hosted.inOrigin('checkout', 'main');
  return { ...hosted, start, head, tip: hosted.commit() };
}

const onPull = (base, head) => ({ name: 'pull_request', ...pullRequest(base, head) });

test("a trial merge is measured against its own parent, not the event's older base", () => {
  const { checkout, mergeOf, start, head, tip } = branched();
  const dir = checkout(mergeOf(head));
  expect(findBase(onPull(start, head))).toBe(tip);
  expect(git(dir, 'cat-file', '-t', tip)).toBe('commit');
});

test('a checkout of the branch itself is measured against where it left main, however long ago', () => {
  const { checkout, origin, inOrigin, start, head, tip } = branched();
  const commit = 'commit refs/heads/main\ncommitter t <t@example.invalid> 1 +0000\ndata 0\n';
  execFileSync('git', ['fast-import', '--quiet'], {
    cwd: origin,
    input: `${commit}from ${tip}\n${commit.repeat(60)}`,
  });
  checkout(head);
  expect(findBase(onPull(inOrigin('rev-parse', 'main'), head))).toBe(start);
});

test('a checkout of the base is refused, since it would always pass', () => {
  const { checkout, head, tip } = branched();
  checkout(tip);
  expect(() => findBase(onPull(tip, head))).toThrow(/none of this pull request's commits/);
  expect(() => findBase({ ...onPull(tip, head), name: 'pull_request_target' })).toThrow(
    /Use `on: pull_request`/,
  );
});

test('a push is measured against the old tip, or its parent where there is none to fetch', () => {
  const { checkout, commit, start, head, tip } = branched();
  checkout(commit());
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  expect(findBase({ name: 'push', before: start })).toBe(start);
  expect(findBase({ name: 'push', before: head })).toBe(head);
  expect(findBase({ name: 'push', before: '0'.repeat(40) })).toBe(tip);
  expect(findBase({ name: 'workflow_dispatch' })).toBe(tip);
  expect(findBase({ name: 'merge_group', merge_group: { base_sha: start } })).toBe(start);
  expect(log).not.toHaveBeenCalled();
  expect(findBase({ name: 'push', before: 'f'.repeat(40) })).toBe(tip);
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/^::notice.*force push/));
  log.mockRestore();
  checkout(start);
  expect(() => findBase({ name: 'push', before: '0'.repeat(40) })).toThrow(/first commit/);
});

test('a named base is fetched, and a whole clone stays whole', () => {
  const { checkout, inOrigin, head, tip } = branched();
  inOrigin('branch', '$(odd);name', head);
  const dir = checkout(tip, []);
  const event = { name: 'push' };
  expect(findBase(event, 'npm:a@1')).toBe('npm:a@1');
  expect(findBase(event, 'origin/topic')).toBe(head);
  expect(findBase(event, '$(odd);name')).toBe(head);
  expect(git(dir, 'rev-parse', '--is-shallow-repository')).toBe('false');
  expect(() => findBase(event, 'missing')).toThrow(/Cannot fetch the base "missing"/);
  for (const ref of ['topic:mine', '--depth=1'])
    expect(() => findBase(event, ref)).toThrow(/no branch, tag or commit/);
});

test("a named base that cannot be fetched is taken from the checkout's copy of origin", () => {
  const { checkout, head, tip } = branched();
  const dir = checkout(tip, []);
  git(dir, 'fetch', 'origin');
  git(dir, 'remote', 'set-url', 'origin', `${dir}-gone`);
  expect(findBase({ name: 'push' }, 'topic')).toBe(head);
});

test("a checkout that is another user's, as in a container, is not called missing", () => {
  const { checkout, tip } = branched();
  checkout(tip);
  vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
  expect(() => findBase({ name: 'push' })).toThrow(/`container:`.*safe\.directory/);
});
