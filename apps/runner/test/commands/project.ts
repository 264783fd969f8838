import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../bin/twinbench.js', import.meta.url));

export const ONE_SUITE =
  "{ name: 'one', variants: { a: () => () => Math.random() }, verify: false }";

/** Source for a function whose steps each depend on the last, so that none can be skipped. */
export const SPIN = `let state = 1;
function spin(steps) {
  let x = state;
  for (let i = 0; i < steps; i++) x = (Math.imul(x, 1664525) ^ (x >>> 7)) & 0xfffffff;
  return (state = x + 1);
}`;

/** A user's folder, outside any project, for one test. The space catches mistakes in quoting. */
export function project(files = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'twinbench user-')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const path = (name) => join(dir, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function twinbench(args, env = {}) {
    const { status, stdout, stderr, pid } = spawnSync(process.execPath, [BIN, ...args], {
      cwd: dir,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: undefined, TWINBENCH_LOCK_DIR: dir, ...env },
      timeout: 100_000,
    });
    return { status, stdout, stderr, pid };
  }

  /** A short run. Later options win, so `args` can ask for more trials. */
  function measure(args = ['.'], env = {}) {
    const run = twinbench(
      ['run', '--trials', '1', '--budget', '0.5', '--json', 'out.json', ...args],
      env,
    );
    if (!existsSync(path('out.json'))) throw new Error(`Exit ${run.status}: ${run.stderr}`);
    const result = JSON.parse(read('out.json'));
    const all = result.cases.flatMap(({ variants }) => variants);
    return {
      ...run,
      result,
      variants: Object.fromEntries(all.map((variant) => [variant.name, variant])),
      failures: all
        .filter(({ status }) => status !== 'ok')
        .map(({ name, message }) => `${name}: ${message}`),
    };
  }

  return { dir, path, read, twinbench, measure };
}
