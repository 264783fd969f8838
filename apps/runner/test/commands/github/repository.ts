import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { project } from '../project.js';

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  return execFileSync('git', [...identity, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

/** A repository in GitHub's place, and checkouts of it such as actions/checkout makes. */
export function hostedRepository() {
  const { path } = project({ gitconfig: '[uploadpack]\nallowAnySHA1InWant = true\n' });
  vi.stubEnv('GIT_CONFIG_GLOBAL', path('gitconfig'));
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file');
  const start = process.cwd();
  onTestFinished(() => {
    process.chdir(start);
    vi.unstubAllEnvs();
  });
  const origin = path('origin');
  git(path('.'), 'init', '-b', 'main', origin);
  const inOrigin = (...args) => git(origin, ...args);
  let count = 0;

  function commit(files = {}) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(origin, name)), { recursive: true });
      writeFileSync(join(origin, name), content);
      inOrigin('add', name);
    }
    inOrigin('commit', '--allow-empty', '-m', `commit ${count++}`);
    return inOrigin('rev-parse', 'HEAD');
  }

  /** Makes a checkout, and moves this process into it. */
  function checkout(sha, depth = ['--depth=1']) {
    const dir = path(`checkout ${count++}`);
    git(path('.'), 'init', dir);
    git(dir, 'remote', 'add', 'origin', pathToFileURL(origin).href);
    git(dir, 'fetch', ...depth, 'origin', sha);
    git(dir, 'checkout', '--detach', sha);
    process.chdir(dir);
    return dir;
  }

  /** GitHub's trial merge of a pull request into main. */
  function mergeOf(head) {
    return inOrigin('commit-tree', '-p', 'main', '-p', head, '-m', 'merge', `${head}^{tree}`);
  }

  return { path, origin, inOrigin, commit, checkout, mergeOf };
}

export function pullRequest(base, head, headRepository = 'owner/project') {
  const text = '$(touch injected)"; touch injected; `touch injected`';
  return {
    pull_request: {
      number: 7,
      title: text,
      base: { sha: base, ref: 'main', repo: { full_name: 'owner/project' } },
      head: { sha: head, ref: text, repo: { full_name: headRepository } },
    },
  };
}
