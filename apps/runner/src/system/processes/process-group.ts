import { spawnSync } from 'node:child_process';

/**
 * Each child leads a process group, so that Ctrl-C reaches the runner alone, and one signal ends
 * a child with all that it started. Windows has no groups, but ends children with their parent.
 */
export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

export function signalGroup(pid: number, signal: 'SIGTERM' | 'SIGKILL'): void {
  try {
    if (HAS_PROCESS_GROUPS || signal === 'SIGKILL')
      process.kill(HAS_PROCESS_GROUPS ? -pid : pid, signal);
    else spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
  } catch {
    // Nobody is left in it.
  }
}
