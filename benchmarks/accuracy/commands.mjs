import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const node = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd });

/** Lends `action` a new folder that holds `files`. */
export async function inFolder(files, action) {
  const folder = mkdtempSync(join(tmpdir(), 'accuracy-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The whole command, timed from outside as a user would time it. */
export async function runTwinbench(args, folder) {
  const startedAt = performance.now();
  await node(
    [here('../../apps/runner/bin/twinbench.js'), 'run', ...args, '--json', 'result.json'],
    folder,
  );
  const seconds = (performance.now() - startedAt) / 1_000;
  const result = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'));
  const { variants } = result.cases[0];
  const { ratio, verdict, trials } = variants[1];
  return {
    ...{ seconds, ratio, verdict, trials: trials.length },
    nsPerCall: variants.map((one) => one.nsPerCall),
    warnings: variants.flatMap(({ name, warnings }) =>
      warnings.map(({ code }) => `${name} is ${code}`),
    ),
  };
}
