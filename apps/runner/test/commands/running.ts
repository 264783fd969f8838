import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { BIN } from './project.js';

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** Windows has no process groups, and a signal that is sent there just ends its target. */
export const posixTest = test.skipIf(process.platform === 'win32');

/** A killed process whose parent is gone stays a zombie until someone collects it. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Starts a run in a process group of its own, as a shell would, and does not wait for it. */
export function startRun({ dir, path, read }, args, env = {}) {
  const child = spawn(process.execPath, [BIN, 'run', '--trials', '1', '--budget', '0.5', ...args], {
    cwd: dir,
    detached: true,
    env: { ...process.env, FORCE_COLOR: undefined, TWINBENCH_LOCK_DIR: dir, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const run = {
    child,
    stdout: '',
    stderr: '',
    ended: once(child, 'close').then(([code]) => code),
    /** Waits for the suite to write a process id to this file. */
    async pidIn(name) {
      await eventually(() => existsSync(path(name)) && read(name) !== '').toBe(true);
      return Number(read(name));
    },
  };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      run[name] += chunk;
    });
  }
  return run;
}
