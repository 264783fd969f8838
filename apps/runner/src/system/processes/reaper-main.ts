import { readFileSync, rmSync } from 'node:fs';
import { HAS_PROCESS_GROUPS, signalGroup } from './process-group.js';

// Returns when the runner's end of the pipe closes, however the runner ends.
const lines = readFileSync(0, 'utf8').split('\n').filter(Boolean);

const running = new Set<number>();
const folders: string[] = [];
for (const entry of lines.map((line): string | number => JSON.parse(line))) {
  if (typeof entry === 'string') folders.push(entry);
  else if (entry > 0) running.add(entry);
  else running.delete(-entry);
}
// Windows has ended the children with the runner, and is quick to give their ids to others.
if (HAS_PROCESS_GROUPS) for (const pid of running) signalGroup(pid, 'SIGKILL');
for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
