import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../project.js';
import { repository, SIMPLE } from './repository.js';

function expectRefusal({ status, stderr }, pattern) {
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
}

test('a ref that is unknown, or looks like an option, is refused with the way out', () => {
  const user = repository();
  user.git('branch', '--move', 'master');
  expectRefusal(user.check(['--base', 'main']), /"main" is no commit.*such as master\..*git fetch/);
  expectRefusal(user.check(['--base', 'mastre']), /Did you mean master\?/);
  expectRefusal(user.check(['--base=--all']), /"--all" is no commit/);
  expectRefusal(user.twinbench(['check']), /--base main/);
});

test('a repository that git does not trust is refused with the command that trusts it', () => {
  const run = repository().check([], { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' });
  expectRefusal(run, /another user owns it.*--add safe\.directory/s);
});

test('a shallow clone that lacks the base says how to get it', () => {
  const origin = repository();
  origin.commit();
  const clone = project();
  origin.git('clone', '--depth', '1', pathToFileURL(origin.dir).href, clone.dir);
  expectRefusal(
    clone.twinbench(['check', '--base', 'HEAD~1']),
    /shallow.*--unshallow.*fetch-depth/,
  );
});

test('a failed build shows what it printed, and leaves nothing', () => {
  const user = repository({
    ...SIMPLE,
    'build.cjs': "console.error('no compiler'); process.exit(7)",
  });
  const run = user.check(['--prepare', 'node build.cjs']);
  expectRefusal(run, /exited with code 7.*no compiler.*--prepare/s);
  expect(run.result).toBeUndefined();
  expect(user.leftovers()).toEqual([]);
});

test('what would measure nothing is refused before the base is built', () => {
  const user = repository();
  const prepare = ['--prepare', `node -e "fs.writeFileSync(process.env.MARK, '')"`];
  const check = (...args) => user.check([...prepare, ...args], { MARK: user.path('built') });
  expectRefusal(check('--filter', 'nope'), /matches no case/);
  expectRefusal(check('clock'), /clock is not part of this repository/);
  user.git('rm', 'a.bench.mjs');
  expectRefusal(check(), /no \*\.bench/);
  expect(existsSync(user.path('built'))).toBe(false);
});

test('it needs a repository, and a temporary folder outside it', () => {
  expectRefusal(project(SIMPLE).twinbench(['check', '--base', 'main']), /inside a git repository/);
  const user = repository();
  expectRefusal(user.check([], { TMPDIR: user.dir, TEMP: user.dir }), /Set TMPDIR/);
});
