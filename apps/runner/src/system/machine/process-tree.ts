import type { ProcessUsage } from '../../model/runtime.js';
import type { SystemFiles } from './files.js';

// /proc counts in hundredths of a second on every architecture that Node runs on.
const TICK_NS = 1e7;

/** Of a process and its descendants. `undefined` where /proc does not have the scheduler's accounts. */
export function readTreeUsage(files: SystemFiles, pid: number): ProcessUsage | undefined {
  if (!files.text(`/proc/${pid}/schedstat`)) return undefined;
  const usage = { cpuNs: 0, queuedNs: 0, endedCpuNs: 0, runnable: 0 };
  const pending = [`${pid}`];
  for (const process of pending) {
    for (const thread of files.names(`/proc/${process}/task`) ?? []) {
      const read = (name: string): string | undefined =>
        files.text(`/proc/${process}/task/${thread}/${name}`);
      // These follow the name, which may hold anything. proc(5) numbers them from 3.
      const fields = read('stat')?.split(') ').at(-1)?.split(' ') ?? [];
      const [state, endedUser, endedSystem] = [3, 16, 17].map((field) => fields[field - 3]);
      const [cpuNs = 0, queuedNs = 0] = numbers(read('schedstat'));
      usage.cpuNs += cpuNs;
      if (thread === process)
        usage.endedCpuNs += TICK_NS * (Number(endedUser) + Number(endedSystem) || 0);
      if (thread !== `${pid}`) {
        usage.queuedNs += queuedNs;
        if (state === 'R') usage.runnable++;
      }
      pending.push(...numbers(read('children')).map(String));
    }
  }
  return usage;
}

/** The time for which these CPUs have been idle, added up. */
export function readIdleNs(files: SystemFiles, cpus: readonly number[]): number {
  let ticks = 0;
  for (const [, cpu, rest] of files.text('/proc/stat')?.matchAll(/^cpu(\d+) +(.*)$/gm) ?? []) {
    const [, , , idle = 0, waitingForIo = 0] = numbers(rest);
    if (cpus.includes(Number(cpu))) ticks += idle + waitingForIo;
  }
  return TICK_NS * ticks;
}

function numbers(text: string | undefined): number[] {
  return text?.split(' ').map(Number) ?? [];
}
