import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const REAPER_MAIN = fileURLToPath(new URL('./reaper-main.js', import.meta.url));

/**
 * A sleeping process that kills the runner's children and removes its folders if the runner is
 * killed. A child that is stuck in a loop cannot notice that for itself, and Linux's parent-death
 * signal would need the addon and would miss the child's own children.
 */
export class Reaper {
  readonly #child: ChildProcess;
  readonly #gone: Promise<unknown>;

  constructor() {
    this.#child = spawn(process.execPath, [REAPER_MAIN], {
      // On Windows too, where it would otherwise be ended with the runner.
      detached: true,
      windowsHide: true,
      env: { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    // It is insurance: the run goes on without it.
    this.#child.stdin?.on('error', () => {});
    this.#gone = new Promise((resolve) => this.#child.on('exit', resolve).on('error', resolve));
  }

  watch(pidOrFolder: number | string): void {
    this.#child.stdin?.write(`${JSON.stringify(pidOrFolder)}\n`);
  }

  /** The id may soon be another process's. */
  forget(pid: number): void {
    this.#child.stdin?.write(`-${pid}\n`);
  }

  async dismiss(): Promise<void> {
    this.#child.stdin?.end();
    await this.#gone;
  }
}
