import { spawnSync } from 'node:child_process';

/**
 * Each child leads a process group, so that Ctrl-C reaches the runner alone, and one signal ends
 * a child with all that it started. Windows has no groups. There `holdProcessTree` stands in, and
 * without its addon only the descendants of a child that is still running can be found.
 */
export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

export function signalGroup(pid: number, signal: 'SIGTERM' | 'SIGKILL'): void {
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-pid, signal);
    else if (!endTree(pid)) process.kill(pid, signal);
  } catch {
    // Nobody is left in it.
  }
}

function endTree(pid: number): boolean {
  // By its full path, because Windows looks in the working folder first.
  const taskkill = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\taskkill.exe`;
  return spawnSync(taskkill, ['/pid', `${pid}`, '/t', '/f'], { windowsHide: true }).status === 0;
}
